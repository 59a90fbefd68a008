<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT_0002">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0002.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="577,110 644,110 644,155 577,155"/>
      <TextLine id="r1l1">
        <Coords points="577,110 644,110 644,155 577,155"/>
        <TextEquiv><Unicode>( 2 )</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>( 2 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="paragraph">
      <Coords points="130,197 1009,197 1009,543 130,543"/>
      <TextLine id="r2l1">
        <Coords points="130,197 902,197 902,238 130,238"/>
        <TextEquiv><Unicode>When the Wheel ſtands clear of the Water,</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="130,259 1009,259 1009,300 130,300"/>
        <TextEquiv><Unicode>which is about three Hours after the Turn, draw</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="130,321 961,321 961,369 130,369"/>
        <TextEquiv><Unicode>the Sluice by little and little. A ſudden Stream</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="130,383 984,383 984,431 130,431"/>
        <TextEquiv><Unicode>ſhakes the Cogs looſe, heats the Stones, &amp; gives</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="130,445 993,445 993,493 130,493"/>
        <TextEquiv><Unicode>the Flour a Taſte of Fire, that no Baker will par-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="130,507 318,507 318,543 130,543"/>
        <TextEquiv><Unicode>don twice.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>When the Wheel ſtands clear of the Water,
which is about three Hours after the Turn, draw
the Sluice by little and little. A ſudden Stream
ſhakes the Cogs looſe, heats the Stones, &amp; gives
the Flour a Taſte of Fire, that no Baker will par-
don twice.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="marginalia">
      <Coords points="1125,594 1311,594 1311,696 1125,696"/>
      <TextLine id="r3l1">
        <Coords points="1125,594 1311,594 1311,634 1125,634"/>
        <TextEquiv><Unicode>Of Eels, and</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="1125,656 1310,656 1310,696 1125,696"/>
        <TextEquiv><Unicode>other Gueſts.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Of Eels, and
other Gueſts.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4" type="paragraph">
      <Coords points="130,594 1028,594 1028,1014 130,1014"/>
      <TextLine id="r4l1">
        <Coords points="130,594 1028,594 1028,642 130,642"/>
        <TextEquiv><Unicode>In the Autumn of 1741 my Wheel was ſtopped by</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="130,656 1017,656 1017,704 130,704"/>
        <TextEquiv><Unicode>Eels, whereof we took 230 in one Night, and ſold</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="130,718 979,718 979,766 130,766"/>
        <TextEquiv><Unicode>them for 17 Shillings; which was more than the</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l4">
        <Coords points="130,780 950,780 950,828 130,828"/>
        <TextEquiv><Unicode>Mill had earned that Week. My Neighbour, a</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l5">
        <Coords points="130,842 999,842 999,890 130,890"/>
        <TextEquiv><Unicode>Man of great Reading, adviſed me thereupon to</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l6">
        <Coords points="130,904 955,904 955,952 130,952"/>
        <TextEquiv><Unicode>leave off grinding altogether: but the Eels, ha-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l7">
        <Coords points="130,966 1018,966 1018,1014 130,1014"/>
        <TextEquiv><Unicode>ving perhaps heard of the Deſign, came no more.</Unicode></TextEquiv>
      </TextLine>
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
      <TextLine id="r5l1">
        <Coords points="1016,1053 1090,1053 1090,1088 1016,1088"/>
        <TextEquiv><Unicode>The</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
