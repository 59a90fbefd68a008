<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT-REGIONS_0001">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0001.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="580,110 641,110 641,155 580,155"/>
      <TextEquiv><Unicode>( 1 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="heading">
      <Coords points="246,197 974,197 974,232 246,232"/>
      <TextEquiv><Unicode>OF THE KEEPING OF TIDE-MILLS.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="paragraph">
      <Coords points="130,284 1028,284 1028,704 130,704"/>
      <TextEquiv><Unicode>THE Miller who would live by the Sea muſt firſt
learn to riſe when the Moon bids him, and not
when the Cock does; for the Flood comes near an
Hour later every Day, and will wait for no Man's
Breakfaſt. I have known ſeveral honeſt Perſons, o-
therwiſe very diligent, who loſt half a Year's Pro-
fit becauſe they truſted the Church Clock.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4" type="marginalia">
      <Coords points="1125,743 1312,743 1312,836 1125,836"/>
      <TextEquiv><Unicode>The Moon is
his Clock.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5" type="paragraph">
      <Coords points="130,743 1016,743 1016,1101 130,1101"/>
      <TextEquiv><Unicode>The Pond ſhould be wide rather than deep, ſince
only the upper four Feet of Water do any Ser-
vice. Let the Gates be of Elm, which never rots
ſo long as it is kept wet; and let them be hung ſo
eaſily, that a Child of ſeven may ſwing them with
one Finger, and the firſt Ebb ſhut them faſt.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6" type="catch-word">
      <Coords points="977,1140 1090,1140 1090,1175 977,1175"/>
      <TextEquiv><Unicode>When</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
