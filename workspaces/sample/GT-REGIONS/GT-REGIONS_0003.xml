<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT-REGIONS_0003">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0003.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="578,110 643,110 643,155 578,155"/>
      <TextEquiv><Unicode>( 3 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="paragraph">
      <Coords points="130,197 1028,197 1028,555 130,555"/>
      <TextEquiv><Unicode>The Stones muſt be dreſſed once a Fortnight, and
oftener if the Corn be foul. He that does this Of-
fice himſelf will carry blue Specks of Steel in his
Knuckles to the Grave; and by theſe you may tell
a true Workman from a Talker, before you have
agreed with him for his Wages.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="heading">
      <Coords points="397,594 824,594 824,629 397,629"/>
      <TextEquiv><Unicode>RULES for the Winter.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4" type="paragraph">
      <Coords points="130,681 1013,681 1013,853 130,853"/>
      <TextEquiv><Unicode>1. Break the Ice at the Gates before every Flood.
2. Keep a Lanthorn burning upon the Cauſeway.
3. Lend nothing that floats.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5" type="marginalia">
      <Coords points="1125,892 1271,892 1271,994 1125,994"/>
      <TextEquiv><Unicode>The laſt is
the chief.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6" type="paragraph">
      <Coords points="130,892 1015,892 1015,1064 130,1064"/>
      <TextEquiv><Unicode>Whoever obſerves theſe few Things, may ſleep as
ſoundly as the Tide allows; that is to ſay, twice a
Day, and never at the ſame Hour.</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
