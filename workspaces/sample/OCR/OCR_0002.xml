<?xml version="1.0" encoding="UTF-8"?>
<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15" pcGtsId="OCR_0002">
  <Metadata><Creator>nmalign</Creator><Created>2026-12-20T00:00:00</Created><LastChange>2026-12-20T00:00:00</LastChange></Metadata>
  <Page imageFilename="IMG/IMG_0002.png" imageWidth="1500" imageHeight="1500">
    <TextRegion id="r1">
      <Coords points="577,110 645,110 645,155 577,155"/>
      <TextLine id="r1l1">
        <Coords points="577,110 645,110 645,155 577,155"/>
        <Word id="r1l1w1">
          <Coords points="577,110 645,110 645,155 577,155"/>
          <TextEquiv conf="0.93"><Unicode>(2)</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.93"><Unicode>(2)</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>(2)</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r2">
      <Coords points="130,196 1007,196 1007,543 130,543"/>
      <TextLine id="r2l1">
        <Coords points="131,196 903,196 903,238 131,238"/>
        <Word id="r2l1w1">
          <Coords points="131,197 243,197 243,233 131,233"/>
          <TextEquiv conf="0.96"><Unicode>When</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w2">
          <Coords points="254,197 311,197 311,233 254,233"/>
          <TextEquiv conf="0.96"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w3">
          <Coords points="322,196 439,196 439,233 322,233"/>
          <TextEquiv conf="0.93"><Unicode>Wheel</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w4">
          <Coords points="453,197 563,197 563,233 453,233"/>
          <TextEquiv conf="0.84"><Unicode>ftands</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w5">
          <Coords points="573,196 657,196 657,233 573,233"/>
          <TextEquiv conf="0.97"><Unicode>clear</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w6">
          <Coords points="668,196 712,196 712,233 668,233"/>
          <TextEquiv conf="0.97"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w7">
          <Coords points="717,196 774,196 774,233 717,233"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l1w8">
          <Coords points="786,199 903,199 903,238 786,238"/>
          <TextEquiv conf="0.97"><Unicode>Water,</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.95"><Unicode>When the Wheel ftands clear of the Water,</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l2">
        <Coords points="130,258 1007,258 1007,301 130,301"/>
        <Word id="r2l2w1">
          <Coords points="130,259 241,259 241,295 130,295"/>
          <TextEquiv conf="0.97"><Unicode>which</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w2">
          <Coords points="254,263 280,263 280,295 254,295"/>
          <TextEquiv conf="0.96"><Unicode>is</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w3">
          <Coords points="291,260 397,260 397,295 291,295"/>
          <TextEquiv conf="0.96"><Unicode>about</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w4">
          <Coords points="409,259 501,259 501,295 409,295"/>
          <TextEquiv conf="0.96"><Unicode>three</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w5">
          <Coords points="514,261 631,261 631,295 514,295"/>
          <TextEquiv conf="0.96"><Unicode>Hours</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w6">
          <Coords points="642,258 723,258 723,295 642,295"/>
          <TextEquiv conf="0.96"><Unicode>after</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w7">
          <Coords points="734,259 790,259 790,295 734,295"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w8">
          <Coords points="802,259 904,259 904,301 802,301"/>
          <TextEquiv conf="0.97"><Unicode>Turn,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l2w9">
          <Coords points="917,258 1007,258 1007,295 917,295"/>
          <TextEquiv conf="0.96"><Unicode>draw</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>which is about three Hours after the Turn, draw</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l3">
        <Coords points="131,320 960,320 960,369 131,369"/>
        <Word id="r2l3w1">
          <Coords points="131,320 187,320 187,357 131,357"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w2">
          <Coords points="199,320 306,320 306,357 199,357"/>
          <TextEquiv conf="0.97"><Unicode>Sluice</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w3">
          <Coords points="317,321 360,321 360,369 317,369"/>
          <TextEquiv conf="0.93"><Unicode>by</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w4">
          <Coords points="372,321 455,321 455,357 372,357"/>
          <TextEquiv conf="0.21"><Unicode>licele</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w5">
          <Coords points="466,320 534,320 534,357 466,357"/>
          <TextEquiv conf="0.97"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w6">
          <Coords points="545,321 638,321 638,357 545,357"/>
          <TextEquiv conf="0.71"><Unicode>little.</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w7">
          <Coords points="668,323 683,323 683,356 668,356"/>
          <TextEquiv conf="0.92"><Unicode>A</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w8">
          <Coords points="694,320 821,320 821,357 694,357"/>
          <TextEquiv conf="0.89"><Unicode>fudden</Unicode></TextEquiv>
        </Word>
        <Word id="r2l3w9">
          <Coords points="834,322 960,322 960,357 834,357"/>
          <TextEquiv conf="0.97"><Unicode>Stream</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.84"><Unicode>the Sluice by licele and little. A fudden Stream</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l4">
        <Coords points="130,382 984,382 984,432 130,432"/>
        <Word id="r2l4w1">
          <Coords points="130,382 242,382 242,419 130,419"/>
          <TextEquiv conf="0.79"><Unicode>fhakes</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w2">
          <Coords points="253,383 310,383 310,419 253,419"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w3">
          <Coords points="322,384 412,384 412,432 322,432"/>
          <TextEquiv conf="0.93"><Unicode>Cogs</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w4">
          <Coords points="423,382 523,382 523,423 423,423"/>
          <TextEquiv conf="0.93"><Unicode>loofe,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w5">
          <Coords points="537,383 628,383 628,419 537,419"/>
          <TextEquiv conf="0.97"><Unicode>heats</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w6">
          <Coords points="640,383 696,383 696,419 640,419"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w7">
          <Coords points="709,384 837,384 837,424 709,424"/>
          <TextEquiv conf="0.93"><Unicode>Stones,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w8">
          <Coords points="848,388 883,388 883,419 848,419"/>
          <TextEquiv conf="0.93"><Unicode>&amp;</Unicode></TextEquiv>
        </Word>
        <Word id="r2l4w9">
          <Coords points="895,386 984,386 984,432 895,432"/>
          <TextEquiv conf="0.97"><Unicode>gives</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.93"><Unicode>fhakes the Cogs loofe, heats the Stones, &amp; gives</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l5">
        <Coords points="131,444 994,444 994,494 131,494"/>
        <Word id="r2l5w1">
          <Coords points="131,445 188,445 188,481 131,481"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w2">
          <Coords points="201,444 300,444 300,481 201,481"/>
          <TextEquiv conf="0.96"><Unicode>Flour</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w3">
          <Coords points="311,458 329,458 329,481 311,481"/>
          <TextEquiv conf="0.93"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w4">
          <Coords points="340,444 432,444 432,481 340,481"/>
          <TextEquiv conf="0.88"><Unicode>Tafte</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w5">
          <Coords points="443,444 488,444 488,481 443,481"/>
          <TextEquiv conf="0.97"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w6">
          <Coords points="493,447 573,447 573,487 493,487"/>
          <TextEquiv conf="0.97"><Unicode>Fire,</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w7">
          <Coords points="587,445 658,445 658,481 587,481"/>
          <TextEquiv conf="0.96"><Unicode>that</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w8">
          <Coords points="670,457 717,457 717,481 670,481"/>
          <TextEquiv conf="0.96"><Unicode>no</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w9">
          <Coords points="729,444 833,444 833,481 729,481"/>
          <TextEquiv conf="0.97"><Unicode>Baker</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w10">
          <Coords points="844,444 909,444 909,480 844,480"/>
          <TextEquiv conf="0.93"><Unicode>will</Unicode></TextEquiv>
        </Word>
        <Word id="r2l5w11">
          <Coords points="921,458 994,458 994,494 921,494"/>
          <TextEquiv conf="0.93"><Unicode>par-</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.95"><Unicode>the Flour a Tafte of Fire, that no Baker will par-</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r2l6">
        <Coords points="130,506 317,506 317,543 130,543"/>
        <Word id="r2l6w1">
          <Coords points="130,506 200,506 200,543 130,543"/>
          <TextEquiv conf="0.96"><Unicode>don</Unicode></TextEquiv>
        </Word>
        <Word id="r2l6w2">
          <Coords points="214,510 317,510 317,543 214,543"/>
          <TextEquiv conf="0.96"><Unicode>twice.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>don twice.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>When the Wheel ftands clear of the Water,
which is about three Hours after the Turn, draw
the Sluice by licele and little. A fudden Stream
fhakes the Cogs loofe, heats the Stones, &amp; gives
the Flour a Tafte of Fire, that no Baker will par-
don twice.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r3">
      <Coords points="130,593 1311,593 1311,767 130,767"/>
      <TextLine id="r3l1">
        <Coords points="131,593 1311,593 1311,643 131,643"/>
        <Word id="r3l1w1">
          <Coords points="131,596 169,596 169,629 131,629"/>
          <TextEquiv conf="0.95"><Unicode>In</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w2">
          <Coords points="182,593 239,593 239,630 182,630"/>
          <TextEquiv conf="0.96"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w3">
          <Coords points="251,595 409,595 409,630 251,630"/>
          <TextEquiv conf="0.96"><Unicode>Autumn</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w4">
          <Coords points="420,593 465,593 465,630 420,630"/>
          <TextEquiv conf="0.96"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w5">
          <Coords points="471,607 540,607 540,638 471,638"/>
          <TextEquiv conf="0.93"><Unicode>1741</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w6">
          <Coords points="554,607 609,607 609,643 554,643"/>
          <TextEquiv conf="0.97"><Unicode>my</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w7">
          <Coords points="621,594 738,594 738,630 621,630"/>
          <TextEquiv conf="0.96"><Unicode>Wheel</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w8">
          <Coords points="750,607 815,607 815,630 750,630"/>
          <TextEquiv conf="0.97"><Unicode>was</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w9">
          <Coords points="827,593 970,593 970,643 827,643"/>
          <TextEquiv conf="0.15"><Unicode>{topped</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w10">
          <Coords points="984,593 1028,593 1028,643 984,643"/>
          <TextEquiv conf="0.97"><Unicode>by</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w11">
          <Coords points="1124,594 1169,594 1169,635 1124,635"/>
          <TextEquiv conf="0.96"><Unicode>Of</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w12">
          <Coords points="1174,594 1239,594 1239,629 1174,629"/>
          <TextEquiv conf="0.94"><Unicode>Eels,</Unicode></TextEquiv>
        </Word>
        <Word id="r3l1w13">
          <Coords points="1251,595 1311,595 1311,625 1251,625"/>
          <TextEquiv conf="0.94"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.89"><Unicode>In the Autumn of 1741 my Wheel was {topped by Of Eels, and</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l2">
        <Coords points="131,655 1310,655 1310,705 131,705"/>
        <Word id="r3l2w1">
          <Coords points="131,656 209,656 209,698 131,698"/>
          <TextEquiv conf="0.97"><Unicode>Eels,</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w2">
          <Coords points="222,655 377,655 377,692 222,692"/>
          <TextEquiv conf="0.96"><Unicode>whereof</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w3">
          <Coords points="382,669 431,669 431,692 382,692"/>
          <TextEquiv conf="0.96"><Unicode>we</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w4">
          <Coords points="444,656 528,656 528,692 444,692"/>
          <TextEquiv conf="0.97"><Unicode>took</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w5">
          <Coords points="538,669 598,669 598,700 538,700"/>
          <TextEquiv conf="0.97"><Unicode>230</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w6">
          <Coords points="610,659 645,659 645,691 610,691"/>
          <TextEquiv conf="0.97"><Unicode>in</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w7">
          <Coords points="656,669 723,669 723,692 656,692"/>
          <TextEquiv conf="0.97"><Unicode>one</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w8">
          <Coords points="733,656 853,656 853,705 733,705"/>
          <TextEquiv conf="0.96"><Unicode>Night,</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w9">
          <Coords points="866,655 932,655 932,692 866,692"/>
          <TextEquiv conf="0.96"><Unicode>and</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w10">
          <Coords points="945,655 1015,655 1015,692 945,692"/>
          <TextEquiv conf="0.97"><Unicode>fold</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w11">
          <Coords points="1124,655 1203,655 1203,687 1124,687"/>
          <TextEquiv conf="0.90"><Unicode>ather</Unicode></TextEquiv>
        </Word>
        <Word id="r3l2w12">
          <Coords points="1213,657 1310,657 1310,696 1213,696"/>
          <TextEquiv conf="0.19"><Unicode>Guejes,</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.90"><Unicode>Eels, whereof we took 230 in one Night, and fold ather Guejes,</Unicode></TextEquiv>
      </TextLine>
      <TextLine id="r3l3">
        <Coords points="130,717 979,717 979,767 130,767"/>
        <Word id="r3l3w1">
          <Coords points="130,717 224,717 224,754 130,754"/>
          <TextEquiv conf="0.96"><Unicode>them</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w2">
          <Coords points="236,717 289,717 289,754 236,754"/>
          <TextEquiv conf="0.96"><Unicode>for</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w3">
          <Coords points="300,731 334,731 334,762 300,762"/>
          <TextEquiv conf="0.96"><Unicode>17</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w4">
          <Coords points="346,718 511,718 511,767 346,767"/>
          <TextEquiv conf="0.96"><Unicode>Shillings;</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w5">
          <Coords points="523,718 633,718 633,754 523,754"/>
          <TextEquiv conf="0.97"><Unicode>which</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w6">
          <Coords points="646,731 711,731 711,754 646,754"/>
          <TextEquiv conf="0.97"><Unicode>was</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w7">
          <Coords points="723,730 816,730 816,754 723,754"/>
          <TextEquiv conf="0.97"><Unicode>more</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w8">
          <Coords points="829,718 910,718 910,754 829,754"/>
          <TextEquiv conf="0.96"><Unicode>than</Unicode></TextEquiv>
        </Word>
        <Word id="r3l3w9">
          <Coords points="922,717 979,717 979,754 922,754"/>
          <TextEquiv conf="0.96"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>them for 17 Shillings; which was more than the</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>In the Autumn of 1741 my Wheel was {topped by Of Eels, and
Eels, whereof we took 230 in one Night, and fold ather Guejes,
them for 17 Shillings; which was more than the</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r4">
      <Coords points="132,780 948,780 948,829 132,829"/>
      <TextLine id="r4l1">
        <Coords points="132,780 948,780 948,829 132,829"/>
        <Word id="r4l1w1">
          <Coords points="132,780 207,780 207,815 132,815"/>
          <TextEquiv conf="0.95"><Unicode>Mill</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w2">
          <Coords points="220,780 287,780 287,816 220,816"/>
          <TextEquiv conf="0.95"><Unicode>had</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w3">
          <Coords points="298,780 417,780 417,816 298,816"/>
          <TextEquiv conf="0.96"><Unicode>earned</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w4">
          <Coords points="431,780 503,780 503,816 431,816"/>
          <TextEquiv conf="0.96"><Unicode>that</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w5">
          <Coords points="514,780 621,780 621,816 514,816"/>
          <TextEquiv conf="0.96"><Unicode>Week.</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w6">
          <Coords points="635,781 695,781 695,829 635,829"/>
          <TextEquiv conf="0.97"><Unicode>My</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w7">
          <Coords points="704,780 919,780 919,829 704,829"/>
          <TextEquiv conf="0.97"><Unicode>Neighbour,</Unicode></TextEquiv>
        </Word>
        <Word id="r4l1w8">
          <Coords points="931,794 948,794 948,816 931,816"/>
          <TextEquiv conf="0.97"><Unicode>a</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>Mill had earned that Week. My Neighbour, a</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Mill had earned that Week. My Neighbour, a</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r5">
      <Coords points="132,841 999,841 999,891 132,891"/>
      <TextLine id="r5l1">
        <Coords points="132,841 999,841 999,891 132,891"/>
        <Word id="r5l1w1">
          <Coords points="132,843 215,843 215,878 132,878"/>
          <TextEquiv conf="0.97"><Unicode>Man</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w2">
          <Coords points="226,841 271,841 271,878 226,878"/>
          <TextEquiv conf="0.97"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w3">
          <Coords points="275,854 364,854 364,891 275,891"/>
          <TextEquiv conf="0.97"><Unicode>great</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w4">
          <Coords points="376,841 538,841 538,891 376,891"/>
          <TextEquiv conf="0.93"><Unicode>Reading,</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w5">
          <Coords points="551,841 682,841 682,878 551,878"/>
          <TextEquiv conf="0.91"><Unicode>advifed</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w6">
          <Coords points="693,855 747,855 747,878 693,878"/>
          <TextEquiv conf="0.97"><Unicode>me</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w7">
          <Coords points="759,842 951,842 951,891 759,891"/>
          <TextEquiv conf="0.97"><Unicode>thereupon</Unicode></TextEquiv>
        </Word>
        <Word id="r5l1w8">
          <Coords points="963,854 999,854 999,878 963,878"/>
          <TextEquiv conf="0.97"><Unicode>to</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>Man of great Reading, advifed me thereupon to</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>Man of great Reading, advifed me thereupon to</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r6">
      <Coords points="131,903 954,903 954,953 131,953"/>
      <TextLine id="r6l1">
        <Coords points="131,903 954,903 954,953 131,953"/>
        <Word id="r6l1w1">
          <Coords points="131,904 219,904 219,940 131,940"/>
          <TextEquiv conf="0.97"><Unicode>leave</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w2">
          <Coords points="231,903 287,903 287,940 231,940"/>
          <TextEquiv conf="0.95"><Unicode>off</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w3">
          <Coords points="291,904 447,904 447,953 291,953"/>
          <TextEquiv conf="0.95"><Unicode>grinding</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w4">
          <Coords points="458,904 652,904 652,953 458,953"/>
          <TextEquiv conf="0.51"><Unicode>altogether:</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w5">
          <Coords points="666,904 729,904 729,940 666,940"/>
          <TextEquiv conf="0.82"><Unicode>but</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w6">
          <Coords points="740,903 797,903 797,940 740,940"/>
          <TextEquiv conf="0.97"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w7">
          <Coords points="810,903 887,903 887,946 810,946"/>
          <TextEquiv conf="0.93"><Unicode>Eels,</Unicode></TextEquiv>
        </Word>
        <Word id="r6l1w8">
          <Coords points="901,904 954,904 954,940 901,940"/>
          <TextEquiv conf="0.93"><Unicode>ha-</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.88"><Unicode>leave off grinding altogether: but the Eels, ha-</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>leave off grinding altogether: but the Eels, ha-</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r7">
      <Coords points="130,965 1018,965 1018,1015 130,1015"/>
      <TextLine id="r7l1">
        <Coords points="130,965 1018,965 1018,1015 130,1015"/>
        <Word id="r7l1w1">
          <Coords points="130,970 210,970 210,1015 130,1015"/>
          <TextEquiv conf="0.96"><Unicode>ving</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w2">
          <Coords points="220,966 362,966 362,1015 220,1015"/>
          <TextEquiv conf="0.97"><Unicode>perhaps</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w3">
          <Coords points="373,965 475,965 475,1002 373,1002"/>
          <TextEquiv conf="0.96"><Unicode>heard</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w4">
          <Coords points="486,965 530,965 530,1002 486,1002"/>
          <TextEquiv conf="0.97"><Unicode>of</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w5">
          <Coords points="537,966 593,966 593,1002 537,1002"/>
          <TextEquiv conf="0.93"><Unicode>the</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w6">
          <Coords points="607,965 740,965 740,1015 607,1015"/>
          <TextEquiv conf="0.93"><Unicode>Defign,</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w7">
          <Coords points="752,979 843,979 843,1002 752,1002"/>
          <TextEquiv conf="0.97"><Unicode>came</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w8">
          <Coords points="856,979 902,979 902,1001 856,1001"/>
          <TextEquiv conf="0.96"><Unicode>no</Unicode></TextEquiv>
        </Word>
        <Word id="r7l1w9">
          <Coords points="915,979 1018,979 1018,1002 915,1002"/>
          <TextEquiv conf="0.96"><Unicode>more.</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>ving perhaps heard of the Defign, came no more.</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>ving perhaps heard of the Defign, came no more.</Unicode></TextEquiv>
    </TextRegion>
    <TextRegion id="r8">
      <Coords points="1016,1052 1090,1052 1090,1089 1016,1089"/>
      <TextLine id="r8l1">
        <Coords points="1016,1052 1090,1052 1090,1089 1016,1089"/>
        <Word id="r8l1w1">
          <Coords points="1016,1052 1090,1052 1090,1089 1016,1089"/>
          <TextEquiv conf="0.96"><Unicode>The</Unicode></TextEquiv>
        </Word>
        <TextEquiv conf="0.96"><Unicode>The</Unicode></TextEquiv>
      </TextLine>
      <TextEquiv><Unicode>The</Unicode></TextEquiv>
    </TextRegion>
  </Page>
</PcGts>
