<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT-REGIONS_0002">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0002.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="577,110 644,110 644,155 577,155"/>
      <TextEquiv><Unicode>( 2 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="paragraph">
      <Coords points="130,197 1009,197 1009,543 130,543"/>
      <TextEquiv><Unicode>When the Wheel ſtands clear of the Water,
which is about three Hours after the Turn, draw
the Sluice by little and little. A ſudden Stream
ſhakes the Cogs looſe, heats the Stones, &amp; gives
the Flour a Taſte of Fire, that no Baker will par-
don twice.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="marginalia">
      <Coords points="1125,594 1311,594 1311,696 1125,696"/>
      <TextEquiv><Unicode>Of Eels, and
other Gueſts.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4" type="paragraph">
      <Coords points="130,594 1028,594 1028,1014 130,1014"/>
      <TextEquiv><Unicode>In the Autumn of 1741 my Wheel was ſtopped by
Eels, whereof we took 230 in one Night, and ſold
them for 17 Shillings; which was more than the
Mill had earned that Week. My Neighbour, a
Man of great Reading, adviſed me thereupon to
leave off grinding altogether: but the Eels, ha-
ving perhaps heard of the Deſign, came no more.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5" type="catch-word">
      <Coords points="1016,1053 1090,1053 1090,1088 1016,1088"/>
      <TextEquiv><Unicode>The</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
