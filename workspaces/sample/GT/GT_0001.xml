<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT_0001">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0001.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="580,110 641,110 641,155 580,155"/>
      <TextLine id="r1l1">
        <Coords points="580,110 641,110 641,155 580,155"/>
        <TextEquiv><Unicode>( 1 )</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>( 1 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="heading">
      <Coords points="246,197 974,197 974,232 246,232"/>
      <TextLine id="r2l1">
        <Coords points="246,197 974,197 974,232 246,232"/>
        <TextEquiv><Unicode>OF THE KEEPING OF TIDE-MILLS.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>OF THE KEEPING OF TIDE-MILLS.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="paragraph">
      <Coords points="130,284 1028,284 1028,704 130,704"/>
      <TextLine id="r3l1">
        <Coords points="130,284 1018,284 1018,332 130,332"/>
        <TextEquiv><Unicode>THE Miller who would live by the Sea muſt firſt</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="130,346 979,346 979,387 130,387"/>
        <TextEquiv><Unicode>learn to riſe when the Moon bids him, and not</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l3">
        <Coords points="130,408 1027,408 1027,449 130,449"/>
        <TextEquiv><Unicode>when the Cock does; for the Flood comes near an</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l4">
        <Coords points="130,470 1011,470 1011,518 130,518"/>
        <TextEquiv><Unicode>Hour later every Day, and will wait for no Man's</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l5">
        <Coords points="130,532 1028,532 1028,573 130,573"/>
        <TextEquiv><Unicode>Breakfaſt. I have known ſeveral honeſt Perſons, o-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l6">
        <Coords points="130,594 1005,594 1005,642 130,642"/>
        <TextEquiv><Unicode>therwiſe very diligent, who loſt half a Year's Pro-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l7">
        <Coords points="130,656 889,656 889,704 130,704"/>
        <TextEquiv><Unicode>fit becauſe they truſted the Church Clock.</Unicode></TextEquiv>
      </TextLine>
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
      <TextLine id="r4l1">
        <Coords points="1125,743 1312,743 1312,774 1125,774"/>
        <TextEquiv><Unicode>The Moon is</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="1125,805 1264,805 1264,836 1125,836"/>
        <TextEquiv><Unicode>his Clock.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The Moon is
his Clock.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5" type="paragraph">
      <Coords points="130,743 1016,743 1016,1101 130,1101"/>
      <TextLine id="r5l1">
        <Coords points="130,743 1015,743 1015,791 130,791"/>
        <TextEquiv><Unicode>The Pond ſhould be wide rather than deep, ſince</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l2">
        <Coords points="130,805 954,805 954,853 130,853"/>
        <TextEquiv><Unicode>only the upper four Feet of Water do any Ser-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l3">
        <Coords points="130,867 976,867 976,908 130,908"/>
        <TextEquiv><Unicode>vice. Let the Gates be of Elm, which never rots</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l4">
        <Coords points="130,929 1000,929 1000,977 130,977"/>
        <TextEquiv><Unicode>ſo long as it is kept wet; and let them be hung ſo</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l5">
        <Coords points="130,991 1016,991 1016,1039 130,1039"/>
        <TextEquiv><Unicode>eaſily, that a Child of ſeven may ſwing them with</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l6">
        <Coords points="130,1053 924,1053 924,1101 130,1101"/>
        <TextEquiv><Unicode>one Finger, and the firſt Ebb ſhut them faſt.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The Pond ſhould be wide rather than deep, ſince
only the upper four Feet of Water do any Ser-
vice. Let the Gates be of Elm, which never rots
ſo long as it is kept wet; and let them be hung ſo
eaſily, that a Child of ſeven may ſwing them with
one Finger, and the firſt Ebb ſhut them faſt.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6" type="catch-word">
      <Coords points="977,1140 1090,1140 1090,1175 977,1175"/>
      <TextLine id="r6l1">
        <Coords points="977,1140 1090,1140 1090,1175 977,1175"/>
        <TextEquiv><Unicode>When</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>When</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
