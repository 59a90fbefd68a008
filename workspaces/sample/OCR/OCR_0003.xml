<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="OCR_0003">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0003.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1">
      <Coords points="578,109 644,109 644,154 578,154"/>
      <TextLine id="r1l1">
        <Coords points="578,109 644,109 644,154 578,154"/>
        <Word id="r1l1w1">
          <Coords points="578,109 644,109 644,154 578,154"/>
          <TextEquiv conf="0.97"><Unicode>(3)</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.97"><Unicode>(3)</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>(3)</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2">
      <Coords points="129,196 1026,196 1026,556 129,556"/>
      <TextLine id="r2l1">
        <Coords points="130,196 1026,196 1026,246 130,246"/>
        <Word id="r2l1w1">
          <Coords points="130,197 203,197 203,233 130,233"/>
          <TextEquiv conf="0.97"><Unicode>The</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="216,198 335,198 335,233 216,233"/>
          <TextEquiv conf="0.96"><Unicode>Stones</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="347,196 435,196 435,233 347,233"/>
          <TextEquiv conf="0.75"><Unicode>mutt</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="447,196 490,196 490,233 447,233"/>
          <TextEquiv conf="0.93"><Unicode>be</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="500,196 627,196 627,233 500,233"/>
          <TextEquiv conf="0.70"><Unicode>dreffed</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="638,210 722,210 722,234 638,234"/>
          <TextEquiv conf="0.97"><Unicode>once</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w7">
          <Coords points="733,210 751,210 751,233 733,233"/>
          <TextEquiv conf="0.97"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w8">
          <Coords points="764,198 947,198 947,246 764,246"/>
          <TextEquiv conf="0.96"><Unicode>Fortnight,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w9">
          <Coords points="960,197 1026,197 1026,233 960,233"/>
          <TextEquiv conf="0.97"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.91"><Unicode>The Stones mutt be dreffed once a Fortnight, and</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="129,258 1016,258 1016,295 129,295"/>
        <Word id="r2l2w1">
          <Coords points="129,258 259,258 259,295 129,295"/>
          <TextEquiv conf="0.92"><Unicode>oftener</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="269,258 301,258 301,294 269,294"/>
          <TextEquiv conf="0.97"><Unicode>if</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="307,259 364,259 364,295 307,295"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="376,260 470,260 470,295 376,295"/>
          <TextEquiv conf="0.96"><Unicode>Corn</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="483,259 525,259 525,295 483,295"/>
          <TextEquiv conf="0.96"><Unicode>be</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="536,259 618,259 618,295 536,295"/>
          <TextEquiv conf="0.96"><Unicode>foul.</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w7">
          <Coords points="633,261 689,261 689,295 633,295"/>
          <TextEquiv conf="0.97"><Unicode>He</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w8">
          <Coords points="701,259 773,259 773,295 701,295"/>
          <TextEquiv conf="0.96"><Unicode>that</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w9">
          <Coords points="784,259 865,259 865,295 784,295"/>
          <TextEquiv conf="0.97"><Unicode>does</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w10">
          <Coords points="877,259 942,259 942,295 877,295"/>
          <TextEquiv conf="0.97"><Unicode>this</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w11">
          <Coords points="953,258 1016,258 1016,295 953,295"/>
          <TextEquiv conf="0.95"><Unicode>OF</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>oftener if the Corn be foul. He that does this OF</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="131,320 989,320 989,370 131,370"/>
        <Word id="r2l3w1">
          <Coords points="131,320 190,320 190,357 131,357"/>
          <TextEquiv conf="0.93"><Unicode>fice</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="203,320 340,320 340,356 203,356"/>
          <TextEquiv conf="0.68"><Unicode>himfelf</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="345,321 411,321 411,357 345,357"/>
          <TextEquiv conf="0.96"><Unicode>will</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="424,334 513,334 513,369 424,369"/>
          <TextEquiv conf="0.96"><Unicode>carry</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="524,321 604,321 604,357 524,357"/>
          <TextEquiv conf="0.97"><Unicode>blue</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="615,321 735,321 735,370 615,370"/>
          <TextEquiv conf="0.96"><Unicode>Specks</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="745,320 790,320 790,357 745,357"/>
          <TextEquiv conf="0.97"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w8">
          <Coords points="795,321 878,321 878,357 795,357"/>
          <TextEquiv conf="0.97"><Unicode>Steel</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w9">
          <Coords points="892,324 926,324 926,356 892,356"/>
          <TextEquiv conf="0.97"><Unicode>in</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w10">
          <Coords points="939,321 989,321 989,357 939,357"/>
          <TextEquiv conf="0.97"><Unicode>his</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.93"><Unicode>fice himfelf will carry blue Specks of Steel in his</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="131,382 1013,382 1013,432 131,432"/>
        <Word id="r2l4w1">
          <Coords points="131,383 298,383 298,419 131,419"/>
          <TextEquiv conf="0.95"><Unicode>Knuckles</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="309,395 346,395 346,419 309,419"/>
          <TextEquiv conf="0.97"><Unicode>to</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="358,383 415,383 415,419 358,419"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="427,384 546,384 546,424 427,424"/>
          <TextEquiv conf="0.96"><Unicode>Grave;</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="558,382 624,382 624,419 558,419"/>
          <TextEquiv conf="0.96"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w6">
          <Coords points="635,382 681,382 681,431 635,431"/>
          <TextEquiv conf="0.93"><Unicode>by</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w7">
          <Coords points="691,382 780,382 780,419 691,419"/>
          <TextEquiv conf="0.92"><Unicode>thele</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w8">
          <Coords points="791,396 861,396 861,431 791,431"/>
          <TextEquiv conf="0.97"><Unicode>you</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w9">
          <Coords points="872,396 948,396 948,432 872,432"/>
          <TextEquiv conf="0.97"><Unicode>may</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w10">
          <Coords points="959,383 1013,383 1013,419 959,419"/>
          <TextEquiv conf="0.94"><Unicode>tell</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.95"><Unicode>Knuckles to the Grave; and by thele you may tell</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="129,444 993,444 993,493 129,493"/>
        <Word id="r2l5w1">
          <Coords points="129,458 148,458 148,481 129,481"/>
          <TextEquiv conf="0.06"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="159,456 232,456 232,481 159,481"/>
          <TextEquiv conf="0.06"><Unicode>true</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="243,445 424,445 424,481 243,481"/>
          <TextEquiv conf="0.97"><Unicode>Workman</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="435,444 524,444 524,481 435,481"/>
          <TextEquiv conf="0.94"><Unicode>from</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="538,459 555,459 555,481 538,481"/>
          <TextEquiv conf="0.94"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="566,445 691,445 691,487 566,487"/>
          <TextEquiv conf="0.97"><Unicode>Talker,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w7">
          <Coords points="703,444 818,444 818,481 703,481"/>
          <TextEquiv conf="0.97"><Unicode>before</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w8">
          <Coords points="829,459 898,459 898,493 829,493"/>
          <TextEquiv conf="0.97"><Unicode>you</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w9">
          <Coords points="910,445 993,445 993,481 910,481"/>
          <TextEquiv conf="0.96"><Unicode>have</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.76"><Unicode>a true Workman from a Talker, before you have</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="129,506 684,506 684,556 129,556"/>
        <Word id="r2l6w1">
          <Coords points="129,506 246,506 246,556 129,556"/>
          <TextEquiv conf="0.97"><Unicode>agreed</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="258,506 340,506 340,543 258,543"/>
          <TextEquiv conf="0.97"><Unicode>with</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w3">
          <Coords points="353,507 425,507 425,542 353,542"/>
          <TextEquiv conf="0.97"><Unicode>him</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w4">
          <Coords points="437,506 491,506 491,543 437,543"/>
          <TextEquiv conf="0.97"><Unicode>for</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w5">
          <Coords points="501,506 552,506 552,543 501,543"/>
          <TextEquiv conf="0.97"><Unicode>his</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w6">
          <Coords points="561,509 684,509 684,556 561,556"/>
          <TextEquiv conf="0.96"><Unicode>Wages.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.97"><Unicode>agreed with him for his Wages.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The Stones mutt be dreffed once a Fortnight, and
oftener if the Corn be foul. He that does this OF
fice himfelf will carry blue Specks of Steel in his
Knuckles to the Grave; and by thele you may tell
a true Workman from a Talker, before you have
agreed with him for his Wages.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3">
      <Coords points="398,593 824,593 824,630 398,630"/>
      <TextLine id="r3l1">
        <Coords points="398,593 824,593 824,630 398,630"/>
        <Word id="r3l1w1">
          <Coords points="398,595 540,595 540,630 398,630"/>
          <TextEquiv conf="0.96"><Unicode>RULES</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="553,593 605,593 605,630 553,630"/>
          <TextEquiv conf="0.97"><Unicode>for</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w3">
          <Coords points="617,593 673,593 673,630 617,630"/>
          <TextEquiv conf="0.87"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w4">
          <Coords points="684,596 824,596 824,630 684,630"/>
          <TextEquiv conf="0.91"><Unicode>Winter.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.93"><Unicode>RULES for the Winter.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>RULES for the Winter.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4">
      <Coords points="130,680 1012,680 1012,854 130,854"/>
      <TextLine id="r4l1">
        <Coords points="130,680 985,680 985,730 130,730"/>
        <Word id="r4l1w1">
          <Coords points="130,694 151,694 151,717 130,717"/>
          <TextEquiv conf="0.83"><Unicode>1.</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w2">
          <Coords points="165,680 268,680 268,717 165,717"/>
          <TextEquiv conf="0.97"><Unicode>Break</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w3">
          <Coords points="279,682 336,682 336,717 279,717"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w4">
          <Coords points="348,683 399,683 399,717 348,717"/>
          <TextEquiv conf="0.95"><Unicode>Ice</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w5">
          <Coords points="410,694 444,694 444,717 410,717"/>
          <TextEquiv conf="0.95"><Unicode>at</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w6">
          <Coords points="456,681 512,681 512,717 456,717"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w7">
          <Coords points="524,682 626,682 626,717 524,717"/>
          <TextEquiv conf="0.97"><Unicode>Gates</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w8">
          <Coords points="638,680 752,680 752,717 638,717"/>
          <TextEquiv conf="0.97"><Unicode>before</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w9">
          <Coords points="763,694 858,694 858,730 763,730"/>
          <TextEquiv conf="0.97"><Unicode>every</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w10">
          <Coords points="871,680 985,680 985,717 871,717"/>
          <TextEquiv conf="0.96"><Unicode>Flood.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.95"><Unicode>1. Break the Ice at the Gates before every Flood.</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l2">
        <Coords points="130,742 1012,742 1012,792 130,792"/>
        <Word id="r4l2w1">
          <Coords points="130,756 158,756 158,779 130,779"/>
          <TextEquiv conf="0.91"><Unicode>2.</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w2">
          <Coords points="171,745 265,745 265,792 171,792"/>
          <TextEquiv conf="0.96"><Unicode>Keep</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w3">
          <Coords points="276,756 293,756 293,779 276,779"/>
          <TextEquiv conf="0.93"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w4">
          <Coords points="306,742 482,742 482,779 306,779"/>
          <TextEquiv conf="0.92"><Unicode>Lanthorn</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w5">
          <Coords points="493,743 641,743 641,792 493,792"/>
          <TextEquiv conf="0.97"><Unicode>burning</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w6">
          <Coords points="652,756 749,756 749,792 652,792"/>
          <TextEquiv conf="0.97"><Unicode>upon</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w7">
          <Coords points="762,744 818,744 818,779 762,779"/>
          <TextEquiv conf="0.93"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r4l2w8">
          <Coords points="830,742 1012,742 1012,792 830,792"/>
          <TextEquiv conf="0.92"><Unicode>Caufeway.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.94"><Unicode>2. Keep a Lanthorn burning upon the Caufeway.</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r4l3">
        <Coords points="131,804 622,804 622,854 131,854"/>
        <Word id="r4l3w1">
          <Coords points="131,818 156,818 156,848 131,848"/>
          <TextEquiv conf="0.97"><Unicode>3.</Unicode></TextEquiv>
        </Word>
        <Word id="r4l3w2">
          <Coords points="170,805 264,805 264,841 170,841"/>
          <TextEquiv conf="0.97"><Unicode>Lend</Unicode></TextEquiv>
        </Word>
        <Word id="r4l3w3">
          <Coords points="275,805 421,805 421,854 275,854"/>
          <TextEquiv conf="0.96"><Unicode>nothing</Unicode></TextEquiv>
        </Word>
        <Word id="r4l3w4">
          <Coords points="432,804 506,804 506,841 432,841"/>
          <TextEquiv conf="0.97"><Unicode>that</Unicode></TextEquiv>
        </Word>
        <Word id="r4l3w5">
          <Coords points="516,804 622,804 622,841 516,841"/>
          <TextEquiv conf="0.96"><Unicode>floats.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>3. Lend nothing that floats.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>1. Break the Ice at the Gates before every Flood.
2. Keep a Lanthorn burning upon the Caufeway.
3. Lend nothing that floats.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5">
      <Coords points="130,891 1015,891 1015,1064 130,1064"/>
      <TextLine id="r5l1">
        <Coords points="131,891 1015,891 1015,941 131,941"/>
        <Word id="r5l1w1">
          <Coords points="131,892 298,892 298,928 131,928"/>
          <TextEquiv conf="0.93"><Unicode>Whoever</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w2">
          <Coords points="308,891 459,891 459,928 308,928"/>
          <TextEquiv conf="0.93"><Unicode>obferves</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w3">
          <Coords points="471,891 560,891 560,928 471,928"/>
          <TextEquiv conf="0.93"><Unicode>thefe</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w4">
          <Coords points="571,891 635,891 635,928 571,928"/>
          <TextEquiv conf="0.97"><Unicode>few</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w5">
          <Coords points="647,891 785,891 785,941 647,941"/>
          <TextEquiv conf="0.97"><Unicode>Things,</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w6">
          <Coords points="797,904 873,904 873,940 797,940"/>
          <TextEquiv conf="0.93"><Unicode>may</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w7">
          <Coords points="884,891 970,891 970,941 884,941"/>
          <TextEquiv conf="0.92"><Unicode>fleep</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w8">
          <Coords points="982,905 1015,905 1015,928 982,928"/>
          <TextEquiv conf="0.96"><Unicode>as</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.94"><Unicode>Whoever obferves thefe few Things, may fleep as</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l2">
        <Coords points="130,953 993,953 993,1002 130,1002"/>
        <Word id="r5l2w1">
          <Coords points="130,953 272,953 272,1002 130,1002"/>
          <TextEquiv conf="0.91"><Unicode>foundly</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w2">
          <Coords points="284,967 317,967 317,990 284,990"/>
          <TextEquiv conf="0.97"><Unicode>as</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w3">
          <Coords points="329,954 385,954 385,990 329,990"/>
          <TextEquiv conf="0.92"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w4">
          <Coords points="397,954 481,954 481,990 397,990"/>
          <TextEquiv conf="0.97"><Unicode>Tide</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w5">
          <Coords points="494,954 615,954 615,996 494,996"/>
          <TextEquiv conf="0.96"><Unicode>allows;</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w6">
          <Coords points="628,953 701,953 701,990 628,990"/>
          <TextEquiv conf="0.96"><Unicode>that</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w7">
          <Coords points="712,957 738,957 738,990 712,990"/>
          <TextEquiv conf="0.96"><Unicode>is</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w8">
          <Coords points="750,965 786,965 786,990 750,990"/>
          <TextEquiv conf="0.96"><Unicode>to</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w9">
          <Coords points="798,953 857,953 857,1002 798,1002"/>
          <TextEquiv conf="0.96"><Unicode>fay,</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w10">
          <Coords points="869,958 964,958 964,990 869,990"/>
          <TextEquiv conf="0.92"><Unicode>twice</Unicode></TextEquiv>
        </Word>
        <Word id="r5l2w11">
          <Coords points="975,968 993,968 993,990 975,990"/>
          <TextEquiv conf="0.96"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.95"><Unicode>foundly as the Tide allows; that is to fay, twice a</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r5l3">
        <Coords points="130,1015 733,1015 733,1064 130,1064"/>
        <Word id="r5l3w1">
          <Coords points="130,1017 212,1017 212,1064 130,1064"/>
          <TextEquiv conf="0.97"><Unicode>Day,</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w2">
          <Coords points="224,1015 291,1015 291,1052 224,1052"/>
          <TextEquiv conf="0.97"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w3">
          <Coords points="302,1029 400,1029 400,1052 302,1052"/>
          <TextEquiv conf="0.96"><Unicode>never</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w4">
          <Coords points="411,1027 444,1027 444,1052 411,1052"/>
          <TextEquiv conf="0.97"><Unicode>at</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w5">
          <Coords points="456,1016 512,1016 512,1052 456,1052"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w6">
          <Coords points="524,1015 610,1015 610,1052 524,1052"/>
          <TextEquiv conf="0.97"><Unicode>fame</Unicode></TextEquiv>
        </Word>
        <Word id="r5l3w7">
          <Coords points="622,1018 733,1018 733,1052 622,1052"/>
          <TextEquiv conf="0.97"><Unicode>Hour.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.97"><Unicode>Day, and never at the fame Hour.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Whoever obferves thefe few Things, may fleep as
foundly as the Tide allows; that is to fay, twice a
Day, and never at the fame Hour.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6">
      <Coords points="1125,892 1272,892 1272,994 1125,994"/>
      <TextLine id="r6l1">
        <Coords points="1125,892 1272,892 1272,933 1125,933"/>
        <Word id="r6l1w1">
          <Coords points="1125,892 1181,892 1181,923 1125,923"/>
          <TextEquiv conf="0.93"><Unicode>The</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w2">
          <Coords points="1191,893 1240,893 1240,933 1191,933"/>
          <TextEquiv conf="0.88"><Unicode>lafl</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w3">
          <Coords points="1251,896 1272,896 1272,923 1251,923"/>
          <TextEquiv conf="0.95"><Unicode>is</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.92"><Unicode>The lafl is</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r6l2">
        <Coords points="1125,954 1258,954 1258,994 1125,994"/>
        <Word id="r6l2w1">
          <Coords points="1125,954 1171,954 1171,985 1125,985"/>
          <TextEquiv conf="0.96"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r6l2w2">
          <Coords points="1179,954 1258,954 1258,994 1179,994"/>
          <TextEquiv conf="0.60"><Unicode>chief.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.78"><Unicode>the chief.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The lafl is
the chief.</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
