<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="GT_0003">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0003.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1" type="header">
      <Coords points="578,110 643,110 643,155 578,155"/>
      <TextLine id="r1l1">
        <Coords points="578,110 643,110 643,155 578,155"/>
        <TextEquiv><Unicode>( 3 )</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>( 3 )</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2" type="paragraph">
      <Coords points="130,197 1028,197 1028,555 130,555"/>
      <TextLine id="r2l1">
        <Coords points="130,197 1028,197 1028,245 130,245"/>
        <TextEquiv><Unicode>The Stones muſt be dreſſed once a Fortnight, and</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="130,259 1016,259 1016,295 130,295"/>
        <TextEquiv><Unicode>oftener if the Corn be foul. He that does this Of-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="130,321 990,321 990,369 130,369"/>
        <TextEquiv><Unicode>fice himſelf will carry blue Specks of Steel in his</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="130,383 1015,383 1015,431 130,431"/>
        <TextEquiv><Unicode>Knuckles to the Grave; and by theſe you may tell</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="130,445 992,445 992,493 130,493"/>
        <TextEquiv><Unicode>a true Workman from a Talker, before you have</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="130,507 684,507 684,555 130,555"/>
        <TextEquiv><Unicode>agreed with him for his Wages.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The Stones muſt be dreſſed once a Fortnight, and
oftener if the Corn be foul. He that does this Of-
fice himſelf will carry blue Specks of Steel in his
Knuckles to the Grave; and by theſe you may tell
a true Workman from a Talker, before you have
agreed with him for his Wages.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3" type="heading">
      <Coords points="397,594 824,594 824,629 397,629"/>
      <TextLine id="r3l1">
        <Coords points="397,594 824,594 824,629 397,629"/>
        <TextEquiv><Unicode>RULES for the Winter.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>RULES for the Winter.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4" type="paragraph">
      <Coords points="130,681 1013,681 1013,853 130,853"/>
      <TextLine id="r4l1">
        <Coords points="130,681 986,681 986,729 130,729"/>
        <TextEquiv><Unicode>1. Break the Ice at the Gates before every Flood.</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="130,743 1013,743 1013,791 130,791"/>
        <TextEquiv><Unicode>2. Keep a Lanthorn burning upon the Cauſeway.</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="130,805 622,805 622,853 130,853"/>
        <TextEquiv><Unicode>3. Lend nothing that floats.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>1. Break the Ice at the Gates before every Flood.
2. Keep a Lanthorn burning upon the Cauſeway.
3. Lend nothing that floats.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5" type="marginalia">
      <Coords points="1125,892 1271,892 1271,994 1125,994"/>
      <TextLine id="r5l1">
        <Coords points="1125,892 1271,892 1271,932 1125,932"/>
        <TextEquiv><Unicode>The laſt is</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l2">
        <Coords points="1125,954 1258,954 1258,994 1125,994"/>
        <TextEquiv><Unicode>the chief.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The laſt is
the chief.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6" type="paragraph">
      <Coords points="130,892 1015,892 1015,1064 130,1064"/>
      <TextLine id="r6l1">
        <Coords points="130,892 1015,892 1015,940 130,940"/>
        <TextEquiv><Unicode>Whoever obſerves theſe few Things, may ſleep as</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r6l2">
        <Coords points="130,954 995,954 995,1002 130,1002"/>
        <TextEquiv><Unicode>ſoundly as the Tide allows; that is to ſay, twice a</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r6l3">
        <Coords points="130,1016 734,1016 734,1064 130,1064"/>
        <TextEquiv><Unicode>Day, and never at the ſame Hour.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Whoever obſerves theſe few Things, may ſleep as
ſoundly as the Tide allows; that is to ſay, twice a
Day, and never at the ſame Hour.</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
