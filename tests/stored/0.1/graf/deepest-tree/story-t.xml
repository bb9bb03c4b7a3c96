<?xml version="1.0" encoding="UTF-8"?>
<graph xmlns="http://www.xces.org/ns/GrAF/1.0/">
  <graphHeader>
    <labelsDecl>
    </labelsDecl>
    <dependencies/>
    <annotationSpaces>
      <annotationSpace as.id="demo"/>
    </annotationSpaces>
  </graphHeader>
  <region xml:id="tr0" anchors="0 4"/>
  <node xml:id="t997"/>
  <node xml:id="t996"/>
  <node xml:id="t995"/>
  <node xml:id="t994"/>
  <node xml:id="t993"/>
  <node xml:id="t992"/>
  <node xml:id="t991"/>
  <node xml:id="t990"/>
  <node xml:id="t989"/>
  <node xml:id="t988"/>
  <node xml:id="t987"/>
  <node xml:id="t986"/>
  <node xml:id="t985"/>
  <node xml:id="t984"/>
  <node xml:id="t983"/>
  <node xml:id="t982"/>
  <node xml:id="t981"/>
  <node xml:id="t980"/>
  <node xml:id="t979"/>
  <node xml:id="t978"/>
  <node xml:id="t977"/>
  <node xml:id="t976"/>
  <node xml:id="t975"/>
  <node xml:id="t974"/>
  <node xml:id="t973"/>
  <node xml:id="t972"/>
  <node xml:id="t971"/>
  <node xml:id="t970"/>
  <node xml:id="t969"/>
  <node xml:id="t968"/>
  <node xml:id="t967"/>
  <node xml:id="t966"/>
  <node xml:id="t965"/>
  <node xml:id="t964"/>
  <node xml:id="t963"/>
  <node xml:id="t962"/>
  <node xml:id="t961"/>
  <node xml:id="t960"/>
  <node xml:id="t959"/>
  <node xml:id="t958"/>
  <node xml:id="t957"/>
  <node xml:id="t956"/>
  <node xml:id="t955"/>
  <node xml:id="t954"/>
  <node xml:id="t953"/>
  <node xml:id="t952"/>
  <node xml:id="t951"/>
  <node xml:id="t950"/>
  <node xml:id="t949"/>
  <node xml:id="t948"/>
  <node xml:id="t947"/>
  <node xml:id="t946"/>
  <node xml:id="t945"/>
  <node xml:id="t944"/>
  <node xml:id="t943"/>
  <node xml:id="t942"/>
  <node xml:id="t941"/>
  <node xml:id="t940"/>
  <node xml:id="t939"/>
  <node xml:id="t938"/>
  <node xml:id="t937"/>
  <node xml:id="t936"/>
  <node xml:id="t935"/>
  <node xml:id="t934"/>
  <node xml:id="t933"/>
  <node xml:id="t932"/>
  <node xml:id="t931"/>
  <node xml:id="t930"/>
  <node xml:id="t929"/>
  <node xml:id="t928"/>
  <node xml:id="t927"/>
  <node xml:id="t926"/>
  <node xml:id="t925"/>
  <node xml:id="t924"/>
  <node xml:id="t923"/>
  <node xml:id="t922"/>
  <node xml:id="t921"/>
  <node xml:id="t920"/>
  <node xml:id="t919"/>
  <node xml:id="t918"/>
  <node xml:id="t917"/>
  <node xml:id="t916"/>
  <node xml:id="t915"/>
  <node xml:id="t914"/>
  <node xml:id="t913"/>
  <node xml:id="t912"/>
  <node xml:id="t911"/>
  <node xml:id="t910"/>
  <node xml:id="t909"/>
  <node xml:id="t908"/>
  <node xml:id="t907"/>
  <node xml:id="t906"/>
  <node xml:id="t905"/>
  <node xml:id="t904"/>
  <node xml:id="t903"/>
  <node xml:id="t902"/>
  <node xml:id="t901"/>
  <node xml:id="t900"/>
  <node xml:id="t899"/>
  <node xml:id="t898"/>
  <node xml:id="t897"/>
  <node xml:id="t896"/>
  <node xml:id="t895"/>
  <node xml:id="t894"/>
  <node xml:id="t893"/>
  <node xml:id="t892"/>
  <node xml:id="t891"/>
  <node xml:id="t890"/>
  <node xml:id="t889"/>
  <node xml:id="t888"/>
  <node xml:id="t887"/>
  <node xml:id="t886"/>
  <node xml:id="t885"/>
  <node xml:id="t884"/>
  <node xml:id="t883"/>
  <node xml:id="t882"/>
  <node xml:id="t881"/>
  <node xml:id="t880"/>
  <node xml:id="t879"/>
  <node xml:id="t878"/>
  <node xml:id="t877"/>
  <node xml:id="t876"/>
  <node xml:id="t875"/>
  <node xml:id="t874"/>
  <node xml:id="t873"/>
  <node xml:id="t872"/>
  <node xml:id="t871"/>
  <node xml:id="t870"/>
  <node xml:id="t869"/>
  <node xml:id="t868"/>
  <node xml:id="t867"/>
  <node xml:id="t866"/>
  <node xml:id="t865"/>
  <node xml:id="t864"/>
  <node xml:id="t863"/>
  <node xml:id="t862"/>
  <node xml:id="t861"/>
  <node xml:id="t860"/>
  <node xml:id="t859"/>
  <node xml:id="t858"/>
  <node xml:id="t857"/>
  <node xml:id="t856"/>
  <node xml:id="t855"/>
  <node xml:id="t854"/>
  <node xml:id="t853"/>
  <node xml:id="t852"/>
  <node xml:id="t851"/>
  <node xml:id="t850"/>
  <node xml:id="t849"/>
  <node xml:id="t848"/>
  <node xml:id="t847"/>
  <node xml:id="t846"/>
  <node xml:id="t845"/>
  <node xml:id="t844"/>
  <node xml:id="t843"/>
  <node xml:id="t842"/>
  <node xml:id="t841"/>
  <node xml:id="t840"/>
  <node xml:id="t839"/>
  <node xml:id="t838"/>
  <node xml:id="t837"/>
  <node xml:id="t836"/>
  <node xml:id="t835"/>
  <node xml:id="t834"/>
  <node xml:id="t833"/>
  <node xml:id="t832"/>
  <node xml:id="t831"/>
  <node xml:id="t830"/>
  <node xml:id="t829"/>
  <node xml:id="t828"/>
  <node xml:id="t827"/>
  <node xml:id="t826"/>
  <node xml:id="t825"/>
  <node xml:id="t824"/>
  <node xml:id="t823"/>
  <node xml:id="t822"/>
  <node xml:id="t821"/>
  <node xml:id="t820"/>
  <node xml:id="t819"/>
  <node xml:id="t818"/>
  <node xml:id="t817"/>
  <node xml:id="t816"/>
  <node xml:id="t815"/>
  <node xml:id="t814"/>
  <node xml:id="t813"/>
  <node xml:id="t812"/>
  <node xml:id="t811"/>
  <node xml:id="t810"/>
  <node xml:id="t809"/>
  <node xml:id="t808"/>
  <node xml:id="t807"/>
  <node xml:id="t806"/>
  <node xml:id="t805"/>
  <node xml:id="t804"/>
  <node xml:id="t803"/>
  <node xml:id="t802"/>
  <node xml:id="t801"/>
  <node xml:id="t800"/>
  <node xml:id="t799"/>
  <node xml:id="t798"/>
  <node xml:id="t797"/>
  <node xml:id="t796"/>
  <node xml:id="t795"/>
  <node xml:id="t794"/>
  <node xml:id="t793"/>
  <node xml:id="t792"/>
  <node xml:id="t791"/>
  <node xml:id="t790"/>
  <node xml:id="t789"/>
  <node xml:id="t788"/>
  <node xml:id="t787"/>
  <node xml:id="t786"/>
  <node xml:id="t785"/>
  <node xml:id="t784"/>
  <node xml:id="t783"/>
  <node xml:id="t782"/>
  <node xml:id="t781"/>
  <node xml:id="t780"/>
  <node xml:id="t779"/>
  <node xml:id="t778"/>
  <node xml:id="t777"/>
  <node xml:id="t776"/>
  <node xml:id="t775"/>
  <node xml:id="t774"/>
  <node xml:id="t773"/>
  <node xml:id="t772"/>
  <node xml:id="t771"/>
  <node xml:id="t770"/>
  <node xml:id="t769"/>
  <node xml:id="t768"/>
  <node xml:id="t767"/>
  <node xml:id="t766"/>
  <node xml:id="t765"/>
  <node xml:id="t764"/>
  <node xml:id="t763"/>
  <node xml:id="t762"/>
  <node xml:id="t761"/>
  <node xml:id="t760"/>
  <node xml:id="t759"/>
  <node xml:id="t758"/>
  <node xml:id="t757"/>
  <node xml:id="t756"/>
  <node xml:id="t755"/>
  <node xml:id="t754"/>
  <node xml:id="t753"/>
  <node xml:id="t752"/>
  <node xml:id="t751"/>
  <node xml:id="t750"/>
  <node xml:id="t749"/>
  <node xml:id="t748"/>
  <node xml:id="t747"/>
  <node xml:id="t746"/>
  <node xml:id="t745"/>
  <node xml:id="t744"/>
  <node xml:id="t743"/>
  <node xml:id="t742"/>
  <node xml:id="t741"/>
  <node xml:id="t740"/>
  <node xml:id="t739"/>
  <node xml:id="t738"/>
  <node xml:id="t737"/>
  <node xml:id="t736"/>
  <node xml:id="t735"/>
  <node xml:id="t734"/>
  <node xml:id="t733"/>
  <node xml:id="t732"/>
  <node xml:id="t731"/>
  <node xml:id="t730"/>
  <node xml:id="t729"/>
  <node xml:id="t728"/>
  <node xml:id="t727"/>
  <node xml:id="t726"/>
  <node xml:id="t725"/>
  <node xml:id="t724"/>
  <node xml:id="t723"/>
  <node xml:id="t722"/>
  <node xml:id="t721"/>
  <node xml:id="t720"/>
  <node xml:id="t719"/>
  <node xml:id="t718"/>
  <node xml:id="t717"/>
  <node xml:id="t716"/>
  <node xml:id="t715"/>
  <node xml:id="t714"/>
  <node xml:id="t713"/>
  <node xml:id="t712"/>
  <node xml:id="t711"/>
  <node xml:id="t710"/>
  <node xml:id="t709"/>
  <node xml:id="t708"/>
  <node xml:id="t707"/>
  <node xml:id="t706"/>
  <node xml:id="t705"/>
  <node xml:id="t704"/>
  <node xml:id="t703"/>
  <node xml:id="t702"/>
  <node xml:id="t701"/>
  <node xml:id="t700"/>
  <node xml:id="t699"/>
  <node xml:id="t698"/>
  <node xml:id="t697"/>
  <node xml:id="t696"/>
  <node xml:id="t695"/>
  <node xml:id="t694"/>
  <node xml:id="t693"/>
  <node xml:id="t692"/>
  <node xml:id="t691"/>
  <node xml:id="t690"/>
  <node xml:id="t689"/>
  <node xml:id="t688"/>
  <node xml:id="t687"/>
  <node xml:id="t686"/>
  <node xml:id="t685"/>
  <node xml:id="t684"/>
  <node xml:id="t683"/>
  <node xml:id="t682"/>
  <node xml:id="t681"/>
  <node xml:id="t680"/>
  <node xml:id="t679"/>
  <node xml:id="t678"/>
  <node xml:id="t677"/>
  <node xml:id="t676"/>
  <node xml:id="t675"/>
  <node xml:id="t674"/>
  <node xml:id="t673"/>
  <node xml:id="t672"/>
  <node xml:id="t671"/>
  <node xml:id="t670"/>
  <node xml:id="t669"/>
  <node xml:id="t668"/>
  <node xml:id="t667"/>
  <node xml:id="t666"/>
  <node xml:id="t665"/>
  <node xml:id="t664"/>
  <node xml:id="t663"/>
  <node xml:id="t662"/>
  <node xml:id="t661"/>
  <node xml:id="t660"/>
  <node xml:id="t659"/>
  <node xml:id="t658"/>
  <node xml:id="t657"/>
  <node xml:id="t656"/>
  <node xml:id="t655"/>
  <node xml:id="t654"/>
  <node xml:id="t653"/>
  <node xml:id="t652"/>
  <node xml:id="t651"/>
  <node xml:id="t650"/>
  <node xml:id="t649"/>
  <node xml:id="t648"/>
  <node xml:id="t647"/>
  <node xml:id="t646"/>
  <node xml:id="t645"/>
  <node xml:id="t644"/>
  <node xml:id="t643"/>
  <node xml:id="t642"/>
  <node xml:id="t641"/>
  <node xml:id="t640"/>
  <node xml:id="t639"/>
  <node xml:id="t638"/>
  <node xml:id="t637"/>
  <node xml:id="t636"/>
  <node xml:id="t635"/>
  <node xml:id="t634"/>
  <node xml:id="t633"/>
  <node xml:id="t632"/>
  <node xml:id="t631"/>
  <node xml:id="t630"/>
  <node xml:id="t629"/>
  <node xml:id="t628"/>
  <node xml:id="t627"/>
  <node xml:id="t626"/>
  <node xml:id="t625"/>
  <node xml:id="t624"/>
  <node xml:id="t623"/>
  <node xml:id="t622"/>
  <node xml:id="t621"/>
  <node xml:id="t620"/>
  <node xml:id="t619"/>
  <node xml:id="t618"/>
  <node xml:id="t617"/>
  <node xml:id="t616"/>
  <node xml:id="t615"/>
  <node xml:id="t614"/>
  <node xml:id="t613"/>
  <node xml:id="t612"/>
  <node xml:id="t611"/>
  <node xml:id="t610"/>
  <node xml:id="t609"/>
  <node xml:id="t608"/>
  <node xml:id="t607"/>
  <node xml:id="t606"/>
  <node xml:id="t605"/>
  <node xml:id="t604"/>
  <node xml:id="t603"/>
  <node xml:id="t602"/>
  <node xml:id="t601"/>
  <node xml:id="t600"/>
  <node xml:id="t599"/>
  <node xml:id="t598"/>
  <node xml:id="t597"/>
  <node xml:id="t596"/>
  <node xml:id="t595"/>
  <node xml:id="t594"/>
  <node xml:id="t593"/>
  <node xml:id="t592"/>
  <node xml:id="t591"/>
  <node xml:id="t590"/>
  <node xml:id="t589"/>
  <node xml:id="t588"/>
  <node xml:id="t587"/>
  <node xml:id="t586"/>
  <node xml:id="t585"/>
  <node xml:id="t584"/>
  <node xml:id="t583"/>
  <node xml:id="t582"/>
  <node xml:id="t581"/>
  <node xml:id="t580"/>
  <node xml:id="t579"/>
  <node xml:id="t578"/>
  <node xml:id="t577"/>
  <node xml:id="t576"/>
  <node xml:id="t575"/>
  <node xml:id="t574"/>
  <node xml:id="t573"/>
  <node xml:id="t572"/>
  <node xml:id="t571"/>
  <node xml:id="t570"/>
  <node xml:id="t569"/>
  <node xml:id="t568"/>
  <node xml:id="t567"/>
  <node xml:id="t566"/>
  <node xml:id="t565"/>
  <node xml:id="t564"/>
  <node xml:id="t563"/>
  <node xml:id="t562"/>
  <node xml:id="t561"/>
  <node xml:id="t560"/>
  <node xml:id="t559"/>
  <node xml:id="t558"/>
  <node xml:id="t557"/>
  <node xml:id="t556"/>
  <node xml:id="t555"/>
  <node xml:id="t554"/>
  <node xml:id="t553"/>
  <node xml:id="t552"/>
  <node xml:id="t551"/>
  <node xml:id="t550"/>
  <node xml:id="t549"/>
  <node xml:id="t548"/>
  <node xml:id="t547"/>
  <node xml:id="t546"/>
  <node xml:id="t545"/>
  <node xml:id="t544"/>
  <node xml:id="t543"/>
  <node xml:id="t542"/>
  <node xml:id="t541"/>
  <node xml:id="t540"/>
  <node xml:id="t539"/>
  <node xml:id="t538"/>
  <node xml:id="t537"/>
  <node xml:id="t536"/>
  <node xml:id="t535"/>
  <node xml:id="t534"/>
  <node xml:id="t533"/>
  <node xml:id="t532"/>
  <node xml:id="t531"/>
  <node xml:id="t530"/>
  <node xml:id="t529"/>
  <node xml:id="t528"/>
  <node xml:id="t527"/>
  <node xml:id="t526"/>
  <node xml:id="t525"/>
  <node xml:id="t524"/>
  <node xml:id="t523"/>
  <node xml:id="t522"/>
  <node xml:id="t521"/>
  <node xml:id="t520"/>
  <node xml:id="t519"/>
  <node xml:id="t518"/>
  <node xml:id="t517"/>
  <node xml:id="t516"/>
  <node xml:id="t515"/>
  <node xml:id="t514"/>
  <node xml:id="t513"/>
  <node xml:id="t512"/>
  <node xml:id="t511"/>
  <node xml:id="t510"/>
  <node xml:id="t509"/>
  <node xml:id="t508"/>
  <node xml:id="t507"/>
  <node xml:id="t506"/>
  <node xml:id="t505"/>
  <node xml:id="t504"/>
  <node xml:id="t503"/>
  <node xml:id="t502"/>
  <node xml:id="t501"/>
  <node xml:id="t500"/>
  <node xml:id="t499"/>
  <node xml:id="t498"/>
  <node xml:id="t497"/>
  <node xml:id="t496"/>
  <node xml:id="t495"/>
  <node xml:id="t494"/>
  <node xml:id="t493"/>
  <node xml:id="t492"/>
  <node xml:id="t491"/>
  <node xml:id="t490"/>
  <node xml:id="t489"/>
  <node xml:id="t488"/>
  <node xml:id="t487"/>
  <node xml:id="t486"/>
  <node xml:id="t485"/>
  <node xml:id="t484"/>
  <node xml:id="t483"/>
  <node xml:id="t482"/>
  <node xml:id="t481"/>
  <node xml:id="t480"/>
  <node xml:id="t479"/>
  <node xml:id="t478"/>
  <node xml:id="t477"/>
  <node xml:id="t476"/>
  <node xml:id="t475"/>
  <node xml:id="t474"/>
  <node xml:id="t473"/>
  <node xml:id="t472"/>
  <node xml:id="t471"/>
  <node xml:id="t470"/>
  <node xml:id="t469"/>
  <node xml:id="t468"/>
  <node xml:id="t467"/>
  <node xml:id="t466"/>
  <node xml:id="t465"/>
  <node xml:id="t464"/>
  <node xml:id="t463"/>
  <node xml:id="t462"/>
  <node xml:id="t461"/>
  <node xml:id="t460"/>
  <node xml:id="t459"/>
  <node xml:id="t458"/>
  <node xml:id="t457"/>
  <node xml:id="t456"/>
  <node xml:id="t455"/>
  <node xml:id="t454"/>
  <node xml:id="t453"/>
  <node xml:id="t452"/>
  <node xml:id="t451"/>
  <node xml:id="t450"/>
  <node xml:id="t449"/>
  <node xml:id="t448"/>
  <node xml:id="t447"/>
  <node xml:id="t446"/>
  <node xml:id="t445"/>
  <node xml:id="t444"/>
  <node xml:id="t443"/>
  <node xml:id="t442"/>
  <node xml:id="t441"/>
  <node xml:id="t440"/>
  <node xml:id="t439"/>
  <node xml:id="t438"/>
  <node xml:id="t437"/>
  <node xml:id="t436"/>
  <node xml:id="t435"/>
  <node xml:id="t434"/>
  <node xml:id="t433"/>
  <node xml:id="t432"/>
  <node xml:id="t431"/>
  <node xml:id="t430"/>
  <node xml:id="t429"/>
  <node xml:id="t428"/>
  <node xml:id="t427"/>
  <node xml:id="t426"/>
  <node xml:id="t425"/>
  <node xml:id="t424"/>
  <node xml:id="t423"/>
  <node xml:id="t422"/>
  <node xml:id="t421"/>
  <node xml:id="t420"/>
  <node xml:id="t419"/>
  <node xml:id="t418"/>
  <node xml:id="t417"/>
  <node xml:id="t416"/>
  <node xml:id="t415"/>
  <node xml:id="t414"/>
  <node xml:id="t413"/>
  <node xml:id="t412"/>
  <node xml:id="t411"/>
  <node xml:id="t410"/>
  <node xml:id="t409"/>
  <node xml:id="t408"/>
  <node xml:id="t407"/>
  <node xml:id="t406"/>
  <node xml:id="t405"/>
  <node xml:id="t404"/>
  <node xml:id="t403"/>
  <node xml:id="t402"/>
  <node xml:id="t401"/>
  <node xml:id="t400"/>
  <node xml:id="t399"/>
  <node xml:id="t398"/>
  <node xml:id="t397"/>
  <node xml:id="t396"/>
  <node xml:id="t395"/>
  <node xml:id="t394"/>
  <node xml:id="t393"/>
  <node xml:id="t392"/>
  <node xml:id="t391"/>
  <node xml:id="t390"/>
  <node xml:id="t389"/>
  <node xml:id="t388"/>
  <node xml:id="t387"/>
  <node xml:id="t386"/>
  <node xml:id="t385"/>
  <node xml:id="t384"/>
  <node xml:id="t383"/>
  <node xml:id="t382"/>
  <node xml:id="t381"/>
  <node xml:id="t380"/>
  <node xml:id="t379"/>
  <node xml:id="t378"/>
  <node xml:id="t377"/>
  <node xml:id="t376"/>
  <node xml:id="t375"/>
  <node xml:id="t374"/>
  <node xml:id="t373"/>
  <node xml:id="t372"/>
  <node xml:id="t371"/>
  <node xml:id="t370"/>
  <node xml:id="t369"/>
  <node xml:id="t368"/>
  <node xml:id="t367"/>
  <node xml:id="t366"/>
  <node xml:id="t365"/>
  <node xml:id="t364"/>
  <node xml:id="t363"/>
  <node xml:id="t362"/>
  <node xml:id="t361"/>
  <node xml:id="t360"/>
  <node xml:id="t359"/>
  <node xml:id="t358"/>
  <node xml:id="t357"/>
  <node xml:id="t356"/>
  <node xml:id="t355"/>
  <node xml:id="t354"/>
  <node xml:id="t353"/>
  <node xml:id="t352"/>
  <node xml:id="t351"/>
  <node xml:id="t350"/>
  <node xml:id="t349"/>
  <node xml:id="t348"/>
  <node xml:id="t347"/>
  <node xml:id="t346"/>
  <node xml:id="t345"/>
  <node xml:id="t344"/>
  <node xml:id="t343"/>
  <node xml:id="t342"/>
  <node xml:id="t341"/>
  <node xml:id="t340"/>
  <node xml:id="t339"/>
  <node xml:id="t338"/>
  <node xml:id="t337"/>
  <node xml:id="t336"/>
  <node xml:id="t335"/>
  <node xml:id="t334"/>
  <node xml:id="t333"/>
  <node xml:id="t332"/>
  <node xml:id="t331"/>
  <node xml:id="t330"/>
  <node xml:id="t329"/>
  <node xml:id="t328"/>
  <node xml:id="t327"/>
  <node xml:id="t326"/>
  <node xml:id="t325"/>
  <node xml:id="t324"/>
  <node xml:id="t323"/>
  <node xml:id="t322"/>
  <node xml:id="t321"/>
  <node xml:id="t320"/>
  <node xml:id="t319"/>
  <node xml:id="t318"/>
  <node xml:id="t317"/>
  <node xml:id="t316"/>
  <node xml:id="t315"/>
  <node xml:id="t314"/>
  <node xml:id="t313"/>
  <node xml:id="t312"/>
  <node xml:id="t311"/>
  <node xml:id="t310"/>
  <node xml:id="t309"/>
  <node xml:id="t308"/>
  <node xml:id="t307"/>
  <node xml:id="t306"/>
  <node xml:id="t305"/>
  <node xml:id="t304"/>
  <node xml:id="t303"/>
  <node xml:id="t302"/>
  <node xml:id="t301"/>
  <node xml:id="t300"/>
  <node xml:id="t299"/>
  <node xml:id="t298"/>
  <node xml:id="t297"/>
  <node xml:id="t296"/>
  <node xml:id="t295"/>
  <node xml:id="t294"/>
  <node xml:id="t293"/>
  <node xml:id="t292"/>
  <node xml:id="t291"/>
  <node xml:id="t290"/>
  <node xml:id="t289"/>
  <node xml:id="t288"/>
  <node xml:id="t287"/>
  <node xml:id="t286"/>
  <node xml:id="t285"/>
  <node xml:id="t284"/>
  <node xml:id="t283"/>
  <node xml:id="t282"/>
  <node xml:id="t281"/>
  <node xml:id="t280"/>
  <node xml:id="t279"/>
  <node xml:id="t278"/>
  <node xml:id="t277"/>
  <node xml:id="t276"/>
  <node xml:id="t275"/>
  <node xml:id="t274"/>
  <node xml:id="t273"/>
  <node xml:id="t272"/>
  <node xml:id="t271"/>
  <node xml:id="t270"/>
  <node xml:id="t269"/>
  <node xml:id="t268"/>
  <node xml:id="t267"/>
  <node xml:id="t266"/>
  <node xml:id="t265"/>
  <node xml:id="t264"/>
  <node xml:id="t263"/>
  <node xml:id="t262"/>
  <node xml:id="t261"/>
  <node xml:id="t260"/>
  <node xml:id="t259"/>
  <node xml:id="t258"/>
  <node xml:id="t257"/>
  <node xml:id="t256"/>
  <node xml:id="t255"/>
  <node xml:id="t254"/>
  <node xml:id="t253"/>
  <node xml:id="t252"/>
  <node xml:id="t251"/>
  <node xml:id="t250"/>
  <node xml:id="t249"/>
  <node xml:id="t248"/>
  <node xml:id="t247"/>
  <node xml:id="t246"/>
  <node xml:id="t245"/>
  <node xml:id="t244"/>
  <node xml:id="t243"/>
  <node xml:id="t242"/>
  <node xml:id="t241"/>
  <node xml:id="t240"/>
  <node xml:id="t239"/>
  <node xml:id="t238"/>
  <node xml:id="t237"/>
  <node xml:id="t236"/>
  <node xml:id="t235"/>
  <node xml:id="t234"/>
  <node xml:id="t233"/>
  <node xml:id="t232"/>
  <node xml:id="t231"/>
  <node xml:id="t230"/>
  <node xml:id="t229"/>
  <node xml:id="t228"/>
  <node xml:id="t227"/>
  <node xml:id="t226"/>
  <node xml:id="t225"/>
  <node xml:id="t224"/>
  <node xml:id="t223"/>
  <node xml:id="t222"/>
  <node xml:id="t221"/>
  <node xml:id="t220"/>
  <node xml:id="t219"/>
  <node xml:id="t218"/>
  <node xml:id="t217"/>
  <node xml:id="t216"/>
  <node xml:id="t215"/>
  <node xml:id="t214"/>
  <node xml:id="t213"/>
  <node xml:id="t212"/>
  <node xml:id="t211"/>
  <node xml:id="t210"/>
  <node xml:id="t209"/>
  <node xml:id="t208"/>
  <node xml:id="t207"/>
  <node xml:id="t206"/>
  <node xml:id="t205"/>
  <node xml:id="t204"/>
  <node xml:id="t203"/>
  <node xml:id="t202"/>
  <node xml:id="t201"/>
  <node xml:id="t200"/>
  <node xml:id="t199"/>
  <node xml:id="t198"/>
  <node xml:id="t197"/>
  <node xml:id="t196"/>
  <node xml:id="t195"/>
  <node xml:id="t194"/>
  <node xml:id="t193"/>
  <node xml:id="t192"/>
  <node xml:id="t191"/>
  <node xml:id="t190"/>
  <node xml:id="t189"/>
  <node xml:id="t188"/>
  <node xml:id="t187"/>
  <node xml:id="t186"/>
  <node xml:id="t185"/>
  <node xml:id="t184"/>
  <node xml:id="t183"/>
  <node xml:id="t182"/>
  <node xml:id="t181"/>
  <node xml:id="t180"/>
  <node xml:id="t179"/>
  <node xml:id="t178"/>
  <node xml:id="t177"/>
  <node xml:id="t176"/>
  <node xml:id="t175"/>
  <node xml:id="t174"/>
  <node xml:id="t173"/>
  <node xml:id="t172"/>
  <node xml:id="t171"/>
  <node xml:id="t170"/>
  <node xml:id="t169"/>
  <node xml:id="t168"/>
  <node xml:id="t167"/>
  <node xml:id="t166"/>
  <node xml:id="t165"/>
  <node xml:id="t164"/>
  <node xml:id="t163"/>
  <node xml:id="t162"/>
  <node xml:id="t161"/>
  <node xml:id="t160"/>
  <node xml:id="t159"/>
  <node xml:id="t158"/>
  <node xml:id="t157"/>
  <node xml:id="t156"/>
  <node xml:id="t155"/>
  <node xml:id="t154"/>
  <node xml:id="t153"/>
  <node xml:id="t152"/>
  <node xml:id="t151"/>
  <node xml:id="t150"/>
  <node xml:id="t149"/>
  <node xml:id="t148"/>
  <node xml:id="t147"/>
  <node xml:id="t146"/>
  <node xml:id="t145"/>
  <node xml:id="t144"/>
  <node xml:id="t143"/>
  <node xml:id="t142"/>
  <node xml:id="t141"/>
  <node xml:id="t140"/>
  <node xml:id="t139"/>
  <node xml:id="t138"/>
  <node xml:id="t137"/>
  <node xml:id="t136"/>
  <node xml:id="t135"/>
  <node xml:id="t134"/>
  <node xml:id="t133"/>
  <node xml:id="t132"/>
  <node xml:id="t131"/>
  <node xml:id="t130"/>
  <node xml:id="t129"/>
  <node xml:id="t128"/>
  <node xml:id="t127"/>
  <node xml:id="t126"/>
  <node xml:id="t125"/>
  <node xml:id="t124"/>
  <node xml:id="t123"/>
  <node xml:id="t122"/>
  <node xml:id="t121"/>
  <node xml:id="t120"/>
  <node xml:id="t119"/>
  <node xml:id="t118"/>
  <node xml:id="t117"/>
  <node xml:id="t116"/>
  <node xml:id="t115"/>
  <node xml:id="t114"/>
  <node xml:id="t113"/>
  <node xml:id="t112"/>
  <node xml:id="t111"/>
  <node xml:id="t110"/>
  <node xml:id="t109"/>
  <node xml:id="t108"/>
  <node xml:id="t107"/>
  <node xml:id="t106"/>
  <node xml:id="t105"/>
  <node xml:id="t104"/>
  <node xml:id="t103"/>
  <node xml:id="t102"/>
  <node xml:id="t101"/>
  <node xml:id="t100"/>
  <node xml:id="t99"/>
  <node xml:id="t98"/>
  <node xml:id="t97"/>
  <node xml:id="t96"/>
  <node xml:id="t95"/>
  <node xml:id="t94"/>
  <node xml:id="t93"/>
  <node xml:id="t92"/>
  <node xml:id="t91"/>
  <node xml:id="t90"/>
  <node xml:id="t89"/>
  <node xml:id="t88"/>
  <node xml:id="t87"/>
  <node xml:id="t86"/>
  <node xml:id="t85"/>
  <node xml:id="t84"/>
  <node xml:id="t83"/>
  <node xml:id="t82"/>
  <node xml:id="t81"/>
  <node xml:id="t80"/>
  <node xml:id="t79"/>
  <node xml:id="t78"/>
  <node xml:id="t77"/>
  <node xml:id="t76"/>
  <node xml:id="t75"/>
  <node xml:id="t74"/>
  <node xml:id="t73"/>
  <node xml:id="t72"/>
  <node xml:id="t71"/>
  <node xml:id="t70"/>
  <node xml:id="t69"/>
  <node xml:id="t68"/>
  <node xml:id="t67"/>
  <node xml:id="t66"/>
  <node xml:id="t65"/>
  <node xml:id="t64"/>
  <node xml:id="t63"/>
  <node xml:id="t62"/>
  <node xml:id="t61"/>
  <node xml:id="t60"/>
  <node xml:id="t59"/>
  <node xml:id="t58"/>
  <node xml:id="t57"/>
  <node xml:id="t56"/>
  <node xml:id="t55"/>
  <node xml:id="t54"/>
  <node xml:id="t53"/>
  <node xml:id="t52"/>
  <node xml:id="t51"/>
  <node xml:id="t50"/>
  <node xml:id="t49"/>
  <node xml:id="t48"/>
  <node xml:id="t47"/>
  <node xml:id="t46"/>
  <node xml:id="t45"/>
  <node xml:id="t44"/>
  <node xml:id="t43"/>
  <node xml:id="t42"/>
  <node xml:id="t41"/>
  <node xml:id="t40"/>
  <node xml:id="t39"/>
  <node xml:id="t38"/>
  <node xml:id="t37"/>
  <node xml:id="t36"/>
  <node xml:id="t35"/>
  <node xml:id="t34"/>
  <node xml:id="t33"/>
  <node xml:id="t32"/>
  <node xml:id="t31"/>
  <node xml:id="t30"/>
  <node xml:id="t29"/>
  <node xml:id="t28"/>
  <node xml:id="t27"/>
  <node xml:id="t26"/>
  <node xml:id="t25"/>
  <node xml:id="t24"/>
  <node xml:id="t23"/>
  <node xml:id="t22"/>
  <node xml:id="t21"/>
  <node xml:id="t20"/>
  <node xml:id="t19"/>
  <node xml:id="t18"/>
  <node xml:id="t17"/>
  <node xml:id="t16"/>
  <node xml:id="t15"/>
  <node xml:id="t14"/>
  <node xml:id="t13"/>
  <node xml:id="t12"/>
  <node xml:id="t11"/>
  <node xml:id="t10"/>
  <node xml:id="t9"/>
  <node xml:id="t8"/>
  <node xml:id="t7"/>
  <node xml:id="t6"/>
  <node xml:id="t5"/>
  <node xml:id="t4"/>
  <node xml:id="t3"/>
  <node xml:id="t2"/>
  <node xml:id="t1"/>
  <node xml:id="t0"><link targets="tr0"/></node>
  <edge xml:id="t997.e1" from="t997" to="t996"/>
  <edge xml:id="t996.e1" from="t996" to="t995"/>
  <edge xml:id="t995.e1" from="t995" to="t994"/>
  <edge xml:id="t994.e1" from="t994" to="t993"/>
  <edge xml:id="t993.e1" from="t993" to="t992"/>
  <edge xml:id="t992.e1" from="t992" to="t991"/>
  <edge xml:id="t991.e1" from="t991" to="t990"/>
  <edge xml:id="t990.e1" from="t990" to="t989"/>
  <edge xml:id="t989.e1" from="t989" to="t988"/>
  <edge xml:id="t988.e1" from="t988" to="t987"/>
  <edge xml:id="t987.e1" from="t987" to="t986"/>
  <edge xml:id="t986.e1" from="t986" to="t985"/>
  <edge xml:id="t985.e1" from="t985" to="t984"/>
  <edge xml:id="t984.e1" from="t984" to="t983"/>
  <edge xml:id="t983.e1" from="t983" to="t982"/>
  <edge xml:id="t982.e1" from="t982" to="t981"/>
  <edge xml:id="t981.e1" from="t981" to="t980"/>
  <edge xml:id="t980.e1" from="t980" to="t979"/>
  <edge xml:id="t979.e1" from="t979" to="t978"/>
  <edge xml:id="t978.e1" from="t978" to="t977"/>
  <edge xml:id="t977.e1" from="t977" to="t976"/>
  <edge xml:id="t976.e1" from="t976" to="t975"/>
  <edge xml:id="t975.e1" from="t975" to="t974"/>
  <edge xml:id="t974.e1" from="t974" to="t973"/>
  <edge xml:id="t973.e1" from="t973" to="t972"/>
  <edge xml:id="t972.e1" from="t972" to="t971"/>
  <edge xml:id="t971.e1" from="t971" to="t970"/>
  <edge xml:id="t970.e1" from="t970" to="t969"/>
  <edge xml:id="t969.e1" from="t969" to="t968"/>
  <edge xml:id="t968.e1" from="t968" to="t967"/>
  <edge xml:id="t967.e1" from="t967" to="t966"/>
  <edge xml:id="t966.e1" from="t966" to="t965"/>
  <edge xml:id="t965.e1" from="t965" to="t964"/>
  <edge xml:id="t964.e1" from="t964" to="t963"/>
  <edge xml:id="t963.e1" from="t963" to="t962"/>
  <edge xml:id="t962.e1" from="t962" to="t961"/>
  <edge xml:id="t961.e1" from="t961" to="t960"/>
  <edge xml:id="t960.e1" from="t960" to="t959"/>
  <edge xml:id="t959.e1" from="t959" to="t958"/>
  <edge xml:id="t958.e1" from="t958" to="t957"/>
  <edge xml:id="t957.e1" from="t957" to="t956"/>
  <edge xml:id="t956.e1" from="t956" to="t955"/>
  <edge xml:id="t955.e1" from="t955" to="t954"/>
  <edge xml:id="t954.e1" from="t954" to="t953"/>
  <edge xml:id="t953.e1" from="t953" to="t952"/>
  <edge xml:id="t952.e1" from="t952" to="t951"/>
  <edge xml:id="t951.e1" from="t951" to="t950"/>
  <edge xml:id="t950.e1" from="t950" to="t949"/>
  <edge xml:id="t949.e1" from="t949" to="t948"/>
  <edge xml:id="t948.e1" from="t948" to="t947"/>
  <edge xml:id="t947.e1" from="t947" to="t946"/>
  <edge xml:id="t946.e1" from="t946" to="t945"/>
  <edge xml:id="t945.e1" from="t945" to="t944"/>
  <edge xml:id="t944.e1" from="t944" to="t943"/>
  <edge xml:id="t943.e1" from="t943" to="t942"/>
  <edge xml:id="t942.e1" from="t942" to="t941"/>
  <edge xml:id="t941.e1" from="t941" to="t940"/>
  <edge xml:id="t940.e1" from="t940" to="t939"/>
  <edge xml:id="t939.e1" from="t939" to="t938"/>
  <edge xml:id="t938.e1" from="t938" to="t937"/>
  <edge xml:id="t937.e1" from="t937" to="t936"/>
  <edge xml:id="t936.e1" from="t936" to="t935"/>
  <edge xml:id="t935.e1" from="t935" to="t934"/>
  <edge xml:id="t934.e1" from="t934" to="t933"/>
  <edge xml:id="t933.e1" from="t933" to="t932"/>
  <edge xml:id="t932.e1" from="t932" to="t931"/>
  <edge xml:id="t931.e1" from="t931" to="t930"/>
  <edge xml:id="t930.e1" from="t930" to="t929"/>
  <edge xml:id="t929.e1" from="t929" to="t928"/>
  <edge xml:id="t928.e1" from="t928" to="t927"/>
  <edge xml:id="t927.e1" from="t927" to="t926"/>
  <edge xml:id="t926.e1" from="t926" to="t925"/>
  <edge xml:id="t925.e1" from="t925" to="t924"/>
  <edge xml:id="t924.e1" from="t924" to="t923"/>
  <edge xml:id="t923.e1" from="t923" to="t922"/>
  <edge xml:id="t922.e1" from="t922" to="t921"/>
  <edge xml:id="t921.e1" from="t921" to="t920"/>
  <edge xml:id="t920.e1" from="t920" to="t919"/>
  <edge xml:id="t919.e1" from="t919" to="t918"/>
  <edge xml:id="t918.e1" from="t918" to="t917"/>
  <edge xml:id="t917.e1" from="t917" to="t916"/>
  <edge xml:id="t916.e1" from="t916" to="t915"/>
  <edge xml:id="t915.e1" from="t915" to="t914"/>
  <edge xml:id="t914.e1" from="t914" to="t913"/>
  <edge xml:id="t913.e1" from="t913" to="t912"/>
  <edge xml:id="t912.e1" from="t912" to="t911"/>
  <edge xml:id="t911.e1" from="t911" to="t910"/>
  <edge xml:id="t910.e1" from="t910" to="t909"/>
  <edge xml:id="t909.e1" from="t909" to="t908"/>
  <edge xml:id="t908.e1" from="t908" to="t907"/>
  <edge xml:id="t907.e1" from="t907" to="t906"/>
  <edge xml:id="t906.e1" from="t906" to="t905"/>
  <edge xml:id="t905.e1" from="t905" to="t904"/>
  <edge xml:id="t904.e1" from="t904" to="t903"/>
  <edge xml:id="t903.e1" from="t903" to="t902"/>
  <edge xml:id="t902.e1" from="t902" to="t901"/>
  <edge xml:id="t901.e1" from="t901" to="t900"/>
  <edge xml:id="t900.e1" from="t900" to="t899"/>
  <edge xml:id="t899.e1" from="t899" to="t898"/>
  <edge xml:id="t898.e1" from="t898" to="t897"/>
  <edge xml:id="t897.e1" from="t897" to="t896"/>
  <edge xml:id="t896.e1" from="t896" to="t895"/>
  <edge xml:id="t895.e1" from="t895" to="t894"/>
  <edge xml:id="t894.e1" from="t894" to="t893"/>
  <edge xml:id="t893.e1" from="t893" to="t892"/>
  <edge xml:id="t892.e1" from="t892" to="t891"/>
  <edge xml:id="t891.e1" from="t891" to="t890"/>
  <edge xml:id="t890.e1" from="t890" to="t889"/>
  <edge xml:id="t889.e1" from="t889" to="t888"/>
  <edge xml:id="t888.e1" from="t888" to="t887"/>
  <edge xml:id="t887.e1" from="t887" to="t886"/>
  <edge xml:id="t886.e1" from="t886" to="t885"/>
  <edge xml:id="t885.e1" from="t885" to="t884"/>
  <edge xml:id="t884.e1" from="t884" to="t883"/>
  <edge xml:id="t883.e1" from="t883" to="t882"/>
  <edge xml:id="t882.e1" from="t882" to="t881"/>
  <edge xml:id="t881.e1" from="t881" to="t880"/>
  <edge xml:id="t880.e1" from="t880" to="t879"/>
  <edge xml:id="t879.e1" from="t879" to="t878"/>
  <edge xml:id="t878.e1" from="t878" to="t877"/>
  <edge xml:id="t877.e1" from="t877" to="t876"/>
  <edge xml:id="t876.e1" from="t876" to="t875"/>
  <edge xml:id="t875.e1" from="t875" to="t874"/>
  <edge xml:id="t874.e1" from="t874" to="t873"/>
  <edge xml:id="t873.e1" from="t873" to="t872"/>
  <edge xml:id="t872.e1" from="t872" to="t871"/>
  <edge xml:id="t871.e1" from="t871" to="t870"/>
  <edge xml:id="t870.e1" from="t870" to="t869"/>
  <edge xml:id="t869.e1" from="t869" to="t868"/>
  <edge xml:id="t868.e1" from="t868" to="t867"/>
  <edge xml:id="t867.e1" from="t867" to="t866"/>
  <edge xml:id="t866.e1" from="t866" to="t865"/>
  <edge xml:id="t865.e1" from="t865" to="t864"/>
  <edge xml:id="t864.e1" from="t864" to="t863"/>
  <edge xml:id="t863.e1" from="t863" to="t862"/>
  <edge xml:id="t862.e1" from="t862" to="t861"/>
  <edge xml:id="t861.e1" from="t861" to="t860"/>
  <edge xml:id="t860.e1" from="t860" to="t859"/>
  <edge xml:id="t859.e1" from="t859" to="t858"/>
  <edge xml:id="t858.e1" from="t858" to="t857"/>
  <edge xml:id="t857.e1" from="t857" to="t856"/>
  <edge xml:id="t856.e1" from="t856" to="t855"/>
  <edge xml:id="t855.e1" from="t855" to="t854"/>
  <edge xml:id="t854.e1" from="t854" to="t853"/>
  <edge xml:id="t853.e1" from="t853" to="t852"/>
  <edge xml:id="t852.e1" from="t852" to="t851"/>
  <edge xml:id="t851.e1" from="t851" to="t850"/>
  <edge xml:id="t850.e1" from="t850" to="t849"/>
  <edge xml:id="t849.e1" from="t849" to="t848"/>
  <edge xml:id="t848.e1" from="t848" to="t847"/>
  <edge xml:id="t847.e1" from="t847" to="t846"/>
  <edge xml:id="t846.e1" from="t846" to="t845"/>
  <edge xml:id="t845.e1" from="t845" to="t844"/>
  <edge xml:id="t844.e1" from="t844" to="t843"/>
  <edge xml:id="t843.e1" from="t843" to="t842"/>
  <edge xml:id="t842.e1" from="t842" to="t841"/>
  <edge xml:id="t841.e1" from="t841" to="t840"/>
  <edge xml:id="t840.e1" from="t840" to="t839"/>
  <edge xml:id="t839.e1" from="t839" to="t838"/>
  <edge xml:id="t838.e1" from="t838" to="t837"/>
  <edge xml:id="t837.e1" from="t837" to="t836"/>
  <edge xml:id="t836.e1" from="t836" to="t835"/>
  <edge xml:id="t835.e1" from="t835" to="t834"/>
  <edge xml:id="t834.e1" from="t834" to="t833"/>
  <edge xml:id="t833.e1" from="t833" to="t832"/>
  <edge xml:id="t832.e1" from="t832" to="t831"/>
  <edge xml:id="t831.e1" from="t831" to="t830"/>
  <edge xml:id="t830.e1" from="t830" to="t829"/>
  <edge xml:id="t829.e1" from="t829" to="t828"/>
  <edge xml:id="t828.e1" from="t828" to="t827"/>
  <edge xml:id="t827.e1" from="t827" to="t826"/>
  <edge xml:id="t826.e1" from="t826" to="t825"/>
  <edge xml:id="t825.e1" from="t825" to="t824"/>
  <edge xml:id="t824.e1" from="t824" to="t823"/>
  <edge xml:id="t823.e1" from="t823" to="t822"/>
  <edge xml:id="t822.e1" from="t822" to="t821"/>
  <edge xml:id="t821.e1" from="t821" to="t820"/>
  <edge xml:id="t820.e1" from="t820" to="t819"/>
  <edge xml:id="t819.e1" from="t819" to="t818"/>
  <edge xml:id="t818.e1" from="t818" to="t817"/>
  <edge xml:id="t817.e1" from="t817" to="t816"/>
  <edge xml:id="t816.e1" from="t816" to="t815"/>
  <edge xml:id="t815.e1" from="t815" to="t814"/>
  <edge xml:id="t814.e1" from="t814" to="t813"/>
  <edge xml:id="t813.e1" from="t813" to="t812"/>
  <edge xml:id="t812.e1" from="t812" to="t811"/>
  <edge xml:id="t811.e1" from="t811" to="t810"/>
  <edge xml:id="t810.e1" from="t810" to="t809"/>
  <edge xml:id="t809.e1" from="t809" to="t808"/>
  <edge xml:id="t808.e1" from="t808" to="t807"/>
  <edge xml:id="t807.e1" from="t807" to="t806"/>
  <edge xml:id="t806.e1" from="t806" to="t805"/>
  <edge xml:id="t805.e1" from="t805" to="t804"/>
  <edge xml:id="t804.e1" from="t804" to="t803"/>
  <edge xml:id="t803.e1" from="t803" to="t802"/>
  <edge xml:id="t802.e1" from="t802" to="t801"/>
  <edge xml:id="t801.e1" from="t801" to="t800"/>
  <edge xml:id="t800.e1" from="t800" to="t799"/>
  <edge xml:id="t799.e1" from="t799" to="t798"/>
  <edge xml:id="t798.e1" from="t798" to="t797"/>
  <edge xml:id="t797.e1" from="t797" to="t796"/>
  <edge xml:id="t796.e1" from="t796" to="t795"/>
  <edge xml:id="t795.e1" from="t795" to="t794"/>
  <edge xml:id="t794.e1" from="t794" to="t793"/>
  <edge xml:id="t793.e1" from="t793" to="t792"/>
  <edge xml:id="t792.e1" from="t792" to="t791"/>
  <edge xml:id="t791.e1" from="t791" to="t790"/>
  <edge xml:id="t790.e1" from="t790" to="t789"/>
  <edge xml:id="t789.e1" from="t789" to="t788"/>
  <edge xml:id="t788.e1" from="t788" to="t787"/>
  <edge xml:id="t787.e1" from="t787" to="t786"/>
  <edge xml:id="t786.e1" from="t786" to="t785"/>
  <edge xml:id="t785.e1" from="t785" to="t784"/>
  <edge xml:id="t784.e1" from="t784" to="t783"/>
  <edge xml:id="t783.e1" from="t783" to="t782"/>
  <edge xml:id="t782.e1" from="t782" to="t781"/>
  <edge xml:id="t781.e1" from="t781" to="t780"/>
  <edge xml:id="t780.e1" from="t780" to="t779"/>
  <edge xml:id="t779.e1" from="t779" to="t778"/>
  <edge xml:id="t778.e1" from="t778" to="t777"/>
  <edge xml:id="t777.e1" from="t777" to="t776"/>
  <edge xml:id="t776.e1" from="t776" to="t775"/>
  <edge xml:id="t775.e1" from="t775" to="t774"/>
  <edge xml:id="t774.e1" from="t774" to="t773"/>
  <edge xml:id="t773.e1" from="t773" to="t772"/>
  <edge xml:id="t772.e1" from="t772" to="t771"/>
  <edge xml:id="t771.e1" from="t771" to="t770"/>
  <edge xml:id="t770.e1" from="t770" to="t769"/>
  <edge xml:id="t769.e1" from="t769" to="t768"/>
  <edge xml:id="t768.e1" from="t768" to="t767"/>
  <edge xml:id="t767.e1" from="t767" to="t766"/>
  <edge xml:id="t766.e1" from="t766" to="t765"/>
  <edge xml:id="t765.e1" from="t765" to="t764"/>
  <edge xml:id="t764.e1" from="t764" to="t763"/>
  <edge xml:id="t763.e1" from="t763" to="t762"/>
  <edge xml:id="t762.e1" from="t762" to="t761"/>
  <edge xml:id="t761.e1" from="t761" to="t760"/>
  <edge xml:id="t760.e1" from="t760" to="t759"/>
  <edge xml:id="t759.e1" from="t759" to="t758"/>
  <edge xml:id="t758.e1" from="t758" to="t757"/>
  <edge xml:id="t757.e1" from="t757" to="t756"/>
  <edge xml:id="t756.e1" from="t756" to="t755"/>
  <edge xml:id="t755.e1" from="t755" to="t754"/>
  <edge xml:id="t754.e1" from="t754" to="t753"/>
  <edge xml:id="t753.e1" from="t753" to="t752"/>
  <edge xml:id="t752.e1" from="t752" to="t751"/>
  <edge xml:id="t751.e1" from="t751" to="t750"/>
  <edge xml:id="t750.e1" from="t750" to="t749"/>
  <edge xml:id="t749.e1" from="t749" to="t748"/>
  <edge xml:id="t748.e1" from="t748" to="t747"/>
  <edge xml:id="t747.e1" from="t747" to="t746"/>
  <edge xml:id="t746.e1" from="t746" to="t745"/>
  <edge xml:id="t745.e1" from="t745" to="t744"/>
  <edge xml:id="t744.e1" from="t744" to="t743"/>
  <edge xml:id="t743.e1" from="t743" to="t742"/>
  <edge xml:id="t742.e1" from="t742" to="t741"/>
  <edge xml:id="t741.e1" from="t741" to="t740"/>
  <edge xml:id="t740.e1" from="t740" to="t739"/>
  <edge xml:id="t739.e1" from="t739" to="t738"/>
  <edge xml:id="t738.e1" from="t738" to="t737"/>
  <edge xml:id="t737.e1" from="t737" to="t736"/>
  <edge xml:id="t736.e1" from="t736" to="t735"/>
  <edge xml:id="t735.e1" from="t735" to="t734"/>
  <edge xml:id="t734.e1" from="t734" to="t733"/>
  <edge xml:id="t733.e1" from="t733" to="t732"/>
  <edge xml:id="t732.e1" from="t732" to="t731"/>
  <edge xml:id="t731.e1" from="t731" to="t730"/>
  <edge xml:id="t730.e1" from="t730" to="t729"/>
  <edge xml:id="t729.e1" from="t729" to="t728"/>
  <edge xml:id="t728.e1" from="t728" to="t727"/>
  <edge xml:id="t727.e1" from="t727" to="t726"/>
  <edge xml:id="t726.e1" from="t726" to="t725"/>
  <edge xml:id="t725.e1" from="t725" to="t724"/>
  <edge xml:id="t724.e1" from="t724" to="t723"/>
  <edge xml:id="t723.e1" from="t723" to="t722"/>
  <edge xml:id="t722.e1" from="t722" to="t721"/>
  <edge xml:id="t721.e1" from="t721" to="t720"/>
  <edge xml:id="t720.e1" from="t720" to="t719"/>
  <edge xml:id="t719.e1" from="t719" to="t718"/>
  <edge xml:id="t718.e1" from="t718" to="t717"/>
  <edge xml:id="t717.e1" from="t717" to="t716"/>
  <edge xml:id="t716.e1" from="t716" to="t715"/>
  <edge xml:id="t715.e1" from="t715" to="t714"/>
  <edge xml:id="t714.e1" from="t714" to="t713"/>
  <edge xml:id="t713.e1" from="t713" to="t712"/>
  <edge xml:id="t712.e1" from="t712" to="t711"/>
  <edge xml:id="t711.e1" from="t711" to="t710"/>
  <edge xml:id="t710.e1" from="t710" to="t709"/>
  <edge xml:id="t709.e1" from="t709" to="t708"/>
  <edge xml:id="t708.e1" from="t708" to="t707"/>
  <edge xml:id="t707.e1" from="t707" to="t706"/>
  <edge xml:id="t706.e1" from="t706" to="t705"/>
  <edge xml:id="t705.e1" from="t705" to="t704"/>
  <edge xml:id="t704.e1" from="t704" to="t703"/>
  <edge xml:id="t703.e1" from="t703" to="t702"/>
  <edge xml:id="t702.e1" from="t702" to="t701"/>
  <edge xml:id="t701.e1" from="t701" to="t700"/>
  <edge xml:id="t700.e1" from="t700" to="t699"/>
  <edge xml:id="t699.e1" from="t699" to="t698"/>
  <edge xml:id="t698.e1" from="t698" to="t697"/>
  <edge xml:id="t697.e1" from="t697" to="t696"/>
  <edge xml:id="t696.e1" from="t696" to="t695"/>
  <edge xml:id="t695.e1" from="t695" to="t694"/>
  <edge xml:id="t694.e1" from="t694" to="t693"/>
  <edge xml:id="t693.e1" from="t693" to="t692"/>
  <edge xml:id="t692.e1" from="t692" to="t691"/>
  <edge xml:id="t691.e1" from="t691" to="t690"/>
  <edge xml:id="t690.e1" from="t690" to="t689"/>
  <edge xml:id="t689.e1" from="t689" to="t688"/>
  <edge xml:id="t688.e1" from="t688" to="t687"/>
  <edge xml:id="t687.e1" from="t687" to="t686"/>
  <edge xml:id="t686.e1" from="t686" to="t685"/>
  <edge xml:id="t685.e1" from="t685" to="t684"/>
  <edge xml:id="t684.e1" from="t684" to="t683"/>
  <edge xml:id="t683.e1" from="t683" to="t682"/>
  <edge xml:id="t682.e1" from="t682" to="t681"/>
  <edge xml:id="t681.e1" from="t681" to="t680"/>
  <edge xml:id="t680.e1" from="t680" to="t679"/>
  <edge xml:id="t679.e1" from="t679" to="t678"/>
  <edge xml:id="t678.e1" from="t678" to="t677"/>
  <edge xml:id="t677.e1" from="t677" to="t676"/>
  <edge xml:id="t676.e1" from="t676" to="t675"/>
  <edge xml:id="t675.e1" from="t675" to="t674"/>
  <edge xml:id="t674.e1" from="t674" to="t673"/>
  <edge xml:id="t673.e1" from="t673" to="t672"/>
  <edge xml:id="t672.e1" from="t672" to="t671"/>
  <edge xml:id="t671.e1" from="t671" to="t670"/>
  <edge xml:id="t670.e1" from="t670" to="t669"/>
  <edge xml:id="t669.e1" from="t669" to="t668"/>
  <edge xml:id="t668.e1" from="t668" to="t667"/>
  <edge xml:id="t667.e1" from="t667" to="t666"/>
  <edge xml:id="t666.e1" from="t666" to="t665"/>
  <edge xml:id="t665.e1" from="t665" to="t664"/>
  <edge xml:id="t664.e1" from="t664" to="t663"/>
  <edge xml:id="t663.e1" from="t663" to="t662"/>
  <edge xml:id="t662.e1" from="t662" to="t661"/>
  <edge xml:id="t661.e1" from="t661" to="t660"/>
  <edge xml:id="t660.e1" from="t660" to="t659"/>
  <edge xml:id="t659.e1" from="t659" to="t658"/>
  <edge xml:id="t658.e1" from="t658" to="t657"/>
  <edge xml:id="t657.e1" from="t657" to="t656"/>
  <edge xml:id="t656.e1" from="t656" to="t655"/>
  <edge xml:id="t655.e1" from="t655" to="t654"/>
  <edge xml:id="t654.e1" from="t654" to="t653"/>
  <edge xml:id="t653.e1" from="t653" to="t652"/>
  <edge xml:id="t652.e1" from="t652" to="t651"/>
  <edge xml:id="t651.e1" from="t651" to="t650"/>
  <edge xml:id="t650.e1" from="t650" to="t649"/>
  <edge xml:id="t649.e1" from="t649" to="t648"/>
  <edge xml:id="t648.e1" from="t648" to="t647"/>
  <edge xml:id="t647.e1" from="t647" to="t646"/>
  <edge xml:id="t646.e1" from="t646" to="t645"/>
  <edge xml:id="t645.e1" from="t645" to="t644"/>
  <edge xml:id="t644.e1" from="t644" to="t643"/>
  <edge xml:id="t643.e1" from="t643" to="t642"/>
  <edge xml:id="t642.e1" from="t642" to="t641"/>
  <edge xml:id="t641.e1" from="t641" to="t640"/>
  <edge xml:id="t640.e1" from="t640" to="t639"/>
  <edge xml:id="t639.e1" from="t639" to="t638"/>
  <edge xml:id="t638.e1" from="t638" to="t637"/>
  <edge xml:id="t637.e1" from="t637" to="t636"/>
  <edge xml:id="t636.e1" from="t636" to="t635"/>
  <edge xml:id="t635.e1" from="t635" to="t634"/>
  <edge xml:id="t634.e1" from="t634" to="t633"/>
  <edge xml:id="t633.e1" from="t633" to="t632"/>
  <edge xml:id="t632.e1" from="t632" to="t631"/>
  <edge xml:id="t631.e1" from="t631" to="t630"/>
  <edge xml:id="t630.e1" from="t630" to="t629"/>
  <edge xml:id="t629.e1" from="t629" to="t628"/>
  <edge xml:id="t628.e1" from="t628" to="t627"/>
  <edge xml:id="t627.e1" from="t627" to="t626"/>
  <edge xml:id="t626.e1" from="t626" to="t625"/>
  <edge xml:id="t625.e1" from="t625" to="t624"/>
  <edge xml:id="t624.e1" from="t624" to="t623"/>
  <edge xml:id="t623.e1" from="t623" to="t622"/>
  <edge xml:id="t622.e1" from="t622" to="t621"/>
  <edge xml:id="t621.e1" from="t621" to="t620"/>
  <edge xml:id="t620.e1" from="t620" to="t619"/>
  <edge xml:id="t619.e1" from="t619" to="t618"/>
  <edge xml:id="t618.e1" from="t618" to="t617"/>
  <edge xml:id="t617.e1" from="t617" to="t616"/>
  <edge xml:id="t616.e1" from="t616" to="t615"/>
  <edge xml:id="t615.e1" from="t615" to="t614"/>
  <edge xml:id="t614.e1" from="t614" to="t613"/>
  <edge xml:id="t613.e1" from="t613" to="t612"/>
  <edge xml:id="t612.e1" from="t612" to="t611"/>
  <edge xml:id="t611.e1" from="t611" to="t610"/>
  <edge xml:id="t610.e1" from="t610" to="t609"/>
  <edge xml:id="t609.e1" from="t609" to="t608"/>
  <edge xml:id="t608.e1" from="t608" to="t607"/>
  <edge xml:id="t607.e1" from="t607" to="t606"/>
  <edge xml:id="t606.e1" from="t606" to="t605"/>
  <edge xml:id="t605.e1" from="t605" to="t604"/>
  <edge xml:id="t604.e1" from="t604" to="t603"/>
  <edge xml:id="t603.e1" from="t603" to="t602"/>
  <edge xml:id="t602.e1" from="t602" to="t601"/>
  <edge xml:id="t601.e1" from="t601" to="t600"/>
  <edge xml:id="t600.e1" from="t600" to="t599"/>
  <edge xml:id="t599.e1" from="t599" to="t598"/>
  <edge xml:id="t598.e1" from="t598" to="t597"/>
  <edge xml:id="t597.e1" from="t597" to="t596"/>
  <edge xml:id="t596.e1" from="t596" to="t595"/>
  <edge xml:id="t595.e1" from="t595" to="t594"/>
  <edge xml:id="t594.e1" from="t594" to="t593"/>
  <edge xml:id="t593.e1" from="t593" to="t592"/>
  <edge xml:id="t592.e1" from="t592" to="t591"/>
  <edge xml:id="t591.e1" from="t591" to="t590"/>
  <edge xml:id="t590.e1" from="t590" to="t589"/>
  <edge xml:id="t589.e1" from="t589" to="t588"/>
  <edge xml:id="t588.e1" from="t588" to="t587"/>
  <edge xml:id="t587.e1" from="t587" to="t586"/>
  <edge xml:id="t586.e1" from="t586" to="t585"/>
  <edge xml:id="t585.e1" from="t585" to="t584"/>
  <edge xml:id="t584.e1" from="t584" to="t583"/>
  <edge xml:id="t583.e1" from="t583" to="t582"/>
  <edge xml:id="t582.e1" from="t582" to="t581"/>
  <edge xml:id="t581.e1" from="t581" to="t580"/>
  <edge xml:id="t580.e1" from="t580" to="t579"/>
  <edge xml:id="t579.e1" from="t579" to="t578"/>
  <edge xml:id="t578.e1" from="t578" to="t577"/>
  <edge xml:id="t577.e1" from="t577" to="t576"/>
  <edge xml:id="t576.e1" from="t576" to="t575"/>
  <edge xml:id="t575.e1" from="t575" to="t574"/>
  <edge xml:id="t574.e1" from="t574" to="t573"/>
  <edge xml:id="t573.e1" from="t573" to="t572"/>
  <edge xml:id="t572.e1" from="t572" to="t571"/>
  <edge xml:id="t571.e1" from="t571" to="t570"/>
  <edge xml:id="t570.e1" from="t570" to="t569"/>
  <edge xml:id="t569.e1" from="t569" to="t568"/>
  <edge xml:id="t568.e1" from="t568" to="t567"/>
  <edge xml:id="t567.e1" from="t567" to="t566"/>
  <edge xml:id="t566.e1" from="t566" to="t565"/>
  <edge xml:id="t565.e1" from="t565" to="t564"/>
  <edge xml:id="t564.e1" from="t564" to="t563"/>
  <edge xml:id="t563.e1" from="t563" to="t562"/>
  <edge xml:id="t562.e1" from="t562" to="t561"/>
  <edge xml:id="t561.e1" from="t561" to="t560"/>
  <edge xml:id="t560.e1" from="t560" to="t559"/>
  <edge xml:id="t559.e1" from="t559" to="t558"/>
  <edge xml:id="t558.e1" from="t558" to="t557"/>
  <edge xml:id="t557.e1" from="t557" to="t556"/>
  <edge xml:id="t556.e1" from="t556" to="t555"/>
  <edge xml:id="t555.e1" from="t555" to="t554"/>
  <edge xml:id="t554.e1" from="t554" to="t553"/>
  <edge xml:id="t553.e1" from="t553" to="t552"/>
  <edge xml:id="t552.e1" from="t552" to="t551"/>
  <edge xml:id="t551.e1" from="t551" to="t550"/>
  <edge xml:id="t550.e1" from="t550" to="t549"/>
  <edge xml:id="t549.e1" from="t549" to="t548"/>
  <edge xml:id="t548.e1" from="t548" to="t547"/>
  <edge xml:id="t547.e1" from="t547" to="t546"/>
  <edge xml:id="t546.e1" from="t546" to="t545"/>
  <edge xml:id="t545.e1" from="t545" to="t544"/>
  <edge xml:id="t544.e1" from="t544" to="t543"/>
  <edge xml:id="t543.e1" from="t543" to="t542"/>
  <edge xml:id="t542.e1" from="t542" to="t541"/>
  <edge xml:id="t541.e1" from="t541" to="t540"/>
  <edge xml:id="t540.e1" from="t540" to="t539"/>
  <edge xml:id="t539.e1" from="t539" to="t538"/>
  <edge xml:id="t538.e1" from="t538" to="t537"/>
  <edge xml:id="t537.e1" from="t537" to="t536"/>
  <edge xml:id="t536.e1" from="t536" to="t535"/>
  <edge xml:id="t535.e1" from="t535" to="t534"/>
  <edge xml:id="t534.e1" from="t534" to="t533"/>
  <edge xml:id="t533.e1" from="t533" to="t532"/>
  <edge xml:id="t532.e1" from="t532" to="t531"/>
  <edge xml:id="t531.e1" from="t531" to="t530"/>
  <edge xml:id="t530.e1" from="t530" to="t529"/>
  <edge xml:id="t529.e1" from="t529" to="t528"/>
  <edge xml:id="t528.e1" from="t528" to="t527"/>
  <edge xml:id="t527.e1" from="t527" to="t526"/>
  <edge xml:id="t526.e1" from="t526" to="t525"/>
  <edge xml:id="t525.e1" from="t525" to="t524"/>
  <edge xml:id="t524.e1" from="t524" to="t523"/>
  <edge xml:id="t523.e1" from="t523" to="t522"/>
  <edge xml:id="t522.e1" from="t522" to="t521"/>
  <edge xml:id="t521.e1" from="t521" to="t520"/>
  <edge xml:id="t520.e1" from="t520" to="t519"/>
  <edge xml:id="t519.e1" from="t519" to="t518"/>
  <edge xml:id="t518.e1" from="t518" to="t517"/>
  <edge xml:id="t517.e1" from="t517" to="t516"/>
  <edge xml:id="t516.e1" from="t516" to="t515"/>
  <edge xml:id="t515.e1" from="t515" to="t514"/>
  <edge xml:id="t514.e1" from="t514" to="t513"/>
  <edge xml:id="t513.e1" from="t513" to="t512"/>
  <edge xml:id="t512.e1" from="t512" to="t511"/>
  <edge xml:id="t511.e1" from="t511" to="t510"/>
  <edge xml:id="t510.e1" from="t510" to="t509"/>
  <edge xml:id="t509.e1" from="t509" to="t508"/>
  <edge xml:id="t508.e1" from="t508" to="t507"/>
  <edge xml:id="t507.e1" from="t507" to="t506"/>
  <edge xml:id="t506.e1" from="t506" to="t505"/>
  <edge xml:id="t505.e1" from="t505" to="t504"/>
  <edge xml:id="t504.e1" from="t504" to="t503"/>
  <edge xml:id="t503.e1" from="t503" to="t502"/>
  <edge xml:id="t502.e1" from="t502" to="t501"/>
  <edge xml:id="t501.e1" from="t501" to="t500"/>
  <edge xml:id="t500.e1" from="t500" to="t499"/>
  <edge xml:id="t499.e1" from="t499" to="t498"/>
  <edge xml:id="t498.e1" from="t498" to="t497"/>
  <edge xml:id="t497.e1" from="t497" to="t496"/>
  <edge xml:id="t496.e1" from="t496" to="t495"/>
  <edge xml:id="t495.e1" from="t495" to="t494"/>
  <edge xml:id="t494.e1" from="t494" to="t493"/>
  <edge xml:id="t493.e1" from="t493" to="t492"/>
  <edge xml:id="t492.e1" from="t492" to="t491"/>
  <edge xml:id="t491.e1" from="t491" to="t490"/>
  <edge xml:id="t490.e1" from="t490" to="t489"/>
  <edge xml:id="t489.e1" from="t489" to="t488"/>
  <edge xml:id="t488.e1" from="t488" to="t487"/>
  <edge xml:id="t487.e1" from="t487" to="t486"/>
  <edge xml:id="t486.e1" from="t486" to="t485"/>
  <edge xml:id="t485.e1" from="t485" to="t484"/>
  <edge xml:id="t484.e1" from="t484" to="t483"/>
  <edge xml:id="t483.e1" from="t483" to="t482"/>
  <edge xml:id="t482.e1" from="t482" to="t481"/>
  <edge xml:id="t481.e1" from="t481" to="t480"/>
  <edge xml:id="t480.e1" from="t480" to="t479"/>
  <edge xml:id="t479.e1" from="t479" to="t478"/>
  <edge xml:id="t478.e1" from="t478" to="t477"/>
  <edge xml:id="t477.e1" from="t477" to="t476"/>
  <edge xml:id="t476.e1" from="t476" to="t475"/>
  <edge xml:id="t475.e1" from="t475" to="t474"/>
  <edge xml:id="t474.e1" from="t474" to="t473"/>
  <edge xml:id="t473.e1" from="t473" to="t472"/>
  <edge xml:id="t472.e1" from="t472" to="t471"/>
  <edge xml:id="t471.e1" from="t471" to="t470"/>
  <edge xml:id="t470.e1" from="t470" to="t469"/>
  <edge xml:id="t469.e1" from="t469" to="t468"/>
  <edge xml:id="t468.e1" from="t468" to="t467"/>
  <edge xml:id="t467.e1" from="t467" to="t466"/>
  <edge xml:id="t466.e1" from="t466" to="t465"/>
  <edge xml:id="t465.e1" from="t465" to="t464"/>
  <edge xml:id="t464.e1" from="t464" to="t463"/>
  <edge xml:id="t463.e1" from="t463" to="t462"/>
  <edge xml:id="t462.e1" from="t462" to="t461"/>
  <edge xml:id="t461.e1" from="t461" to="t460"/>
  <edge xml:id="t460.e1" from="t460" to="t459"/>
  <edge xml:id="t459.e1" from="t459" to="t458"/>
  <edge xml:id="t458.e1" from="t458" to="t457"/>
  <edge xml:id="t457.e1" from="t457" to="t456"/>
  <edge xml:id="t456.e1" from="t456" to="t455"/>
  <edge xml:id="t455.e1" from="t455" to="t454"/>
  <edge xml:id="t454.e1" from="t454" to="t453"/>
  <edge xml:id="t453.e1" from="t453" to="t452"/>
  <edge xml:id="t452.e1" from="t452" to="t451"/>
  <edge xml:id="t451.e1" from="t451" to="t450"/>
  <edge xml:id="t450.e1" from="t450" to="t449"/>
  <edge xml:id="t449.e1" from="t449" to="t448"/>
  <edge xml:id="t448.e1" from="t448" to="t447"/>
  <edge xml:id="t447.e1" from="t447" to="t446"/>
  <edge xml:id="t446.e1" from="t446" to="t445"/>
  <edge xml:id="t445.e1" from="t445" to="t444"/>
  <edge xml:id="t444.e1" from="t444" to="t443"/>
  <edge xml:id="t443.e1" from="t443" to="t442"/>
  <edge xml:id="t442.e1" from="t442" to="t441"/>
  <edge xml:id="t441.e1" from="t441" to="t440"/>
  <edge xml:id="t440.e1" from="t440" to="t439"/>
  <edge xml:id="t439.e1" from="t439" to="t438"/>
  <edge xml:id="t438.e1" from="t438" to="t437"/>
  <edge xml:id="t437.e1" from="t437" to="t436"/>
  <edge xml:id="t436.e1" from="t436" to="t435"/>
  <edge xml:id="t435.e1" from="t435" to="t434"/>
  <edge xml:id="t434.e1" from="t434" to="t433"/>
  <edge xml:id="t433.e1" from="t433" to="t432"/>
  <edge xml:id="t432.e1" from="t432" to="t431"/>
  <edge xml:id="t431.e1" from="t431" to="t430"/>
  <edge xml:id="t430.e1" from="t430" to="t429"/>
  <edge xml:id="t429.e1" from="t429" to="t428"/>
  <edge xml:id="t428.e1" from="t428" to="t427"/>
  <edge xml:id="t427.e1" from="t427" to="t426"/>
  <edge xml:id="t426.e1" from="t426" to="t425"/>
  <edge xml:id="t425.e1" from="t425" to="t424"/>
  <edge xml:id="t424.e1" from="t424" to="t423"/>
  <edge xml:id="t423.e1" from="t423" to="t422"/>
  <edge xml:id="t422.e1" from="t422" to="t421"/>
  <edge xml:id="t421.e1" from="t421" to="t420"/>
  <edge xml:id="t420.e1" from="t420" to="t419"/>
  <edge xml:id="t419.e1" from="t419" to="t418"/>
  <edge xml:id="t418.e1" from="t418" to="t417"/>
  <edge xml:id="t417.e1" from="t417" to="t416"/>
  <edge xml:id="t416.e1" from="t416" to="t415"/>
  <edge xml:id="t415.e1" from="t415" to="t414"/>
  <edge xml:id="t414.e1" from="t414" to="t413"/>
  <edge xml:id="t413.e1" from="t413" to="t412"/>
  <edge xml:id="t412.e1" from="t412" to="t411"/>
  <edge xml:id="t411.e1" from="t411" to="t410"/>
  <edge xml:id="t410.e1" from="t410" to="t409"/>
  <edge xml:id="t409.e1" from="t409" to="t408"/>
  <edge xml:id="t408.e1" from="t408" to="t407"/>
  <edge xml:id="t407.e1" from="t407" to="t406"/>
  <edge xml:id="t406.e1" from="t406" to="t405"/>
  <edge xml:id="t405.e1" from="t405" to="t404"/>
  <edge xml:id="t404.e1" from="t404" to="t403"/>
  <edge xml:id="t403.e1" from="t403" to="t402"/>
  <edge xml:id="t402.e1" from="t402" to="t401"/>
  <edge xml:id="t401.e1" from="t401" to="t400"/>
  <edge xml:id="t400.e1" from="t400" to="t399"/>
  <edge xml:id="t399.e1" from="t399" to="t398"/>
  <edge xml:id="t398.e1" from="t398" to="t397"/>
  <edge xml:id="t397.e1" from="t397" to="t396"/>
  <edge xml:id="t396.e1" from="t396" to="t395"/>
  <edge xml:id="t395.e1" from="t395" to="t394"/>
  <edge xml:id="t394.e1" from="t394" to="t393"/>
  <edge xml:id="t393.e1" from="t393" to="t392"/>
  <edge xml:id="t392.e1" from="t392" to="t391"/>
  <edge xml:id="t391.e1" from="t391" to="t390"/>
  <edge xml:id="t390.e1" from="t390" to="t389"/>
  <edge xml:id="t389.e1" from="t389" to="t388"/>
  <edge xml:id="t388.e1" from="t388" to="t387"/>
  <edge xml:id="t387.e1" from="t387" to="t386"/>
  <edge xml:id="t386.e1" from="t386" to="t385"/>
  <edge xml:id="t385.e1" from="t385" to="t384"/>
  <edge xml:id="t384.e1" from="t384" to="t383"/>
  <edge xml:id="t383.e1" from="t383" to="t382"/>
  <edge xml:id="t382.e1" from="t382" to="t381"/>
  <edge xml:id="t381.e1" from="t381" to="t380"/>
  <edge xml:id="t380.e1" from="t380" to="t379"/>
  <edge xml:id="t379.e1" from="t379" to="t378"/>
  <edge xml:id="t378.e1" from="t378" to="t377"/>
  <edge xml:id="t377.e1" from="t377" to="t376"/>
  <edge xml:id="t376.e1" from="t376" to="t375"/>
  <edge xml:id="t375.e1" from="t375" to="t374"/>
  <edge xml:id="t374.e1" from="t374" to="t373"/>
  <edge xml:id="t373.e1" from="t373" to="t372"/>
  <edge xml:id="t372.e1" from="t372" to="t371"/>
  <edge xml:id="t371.e1" from="t371" to="t370"/>
  <edge xml:id="t370.e1" from="t370" to="t369"/>
  <edge xml:id="t369.e1" from="t369" to="t368"/>
  <edge xml:id="t368.e1" from="t368" to="t367"/>
  <edge xml:id="t367.e1" from="t367" to="t366"/>
  <edge xml:id="t366.e1" from="t366" to="t365"/>
  <edge xml:id="t365.e1" from="t365" to="t364"/>
  <edge xml:id="t364.e1" from="t364" to="t363"/>
  <edge xml:id="t363.e1" from="t363" to="t362"/>
  <edge xml:id="t362.e1" from="t362" to="t361"/>
  <edge xml:id="t361.e1" from="t361" to="t360"/>
  <edge xml:id="t360.e1" from="t360" to="t359"/>
  <edge xml:id="t359.e1" from="t359" to="t358"/>
  <edge xml:id="t358.e1" from="t358" to="t357"/>
  <edge xml:id="t357.e1" from="t357" to="t356"/>
  <edge xml:id="t356.e1" from="t356" to="t355"/>
  <edge xml:id="t355.e1" from="t355" to="t354"/>
  <edge xml:id="t354.e1" from="t354" to="t353"/>
  <edge xml:id="t353.e1" from="t353" to="t352"/>
  <edge xml:id="t352.e1" from="t352" to="t351"/>
  <edge xml:id="t351.e1" from="t351" to="t350"/>
  <edge xml:id="t350.e1" from="t350" to="t349"/>
  <edge xml:id="t349.e1" from="t349" to="t348"/>
  <edge xml:id="t348.e1" from="t348" to="t347"/>
  <edge xml:id="t347.e1" from="t347" to="t346"/>
  <edge xml:id="t346.e1" from="t346" to="t345"/>
  <edge xml:id="t345.e1" from="t345" to="t344"/>
  <edge xml:id="t344.e1" from="t344" to="t343"/>
  <edge xml:id="t343.e1" from="t343" to="t342"/>
  <edge xml:id="t342.e1" from="t342" to="t341"/>
  <edge xml:id="t341.e1" from="t341" to="t340"/>
  <edge xml:id="t340.e1" from="t340" to="t339"/>
  <edge xml:id="t339.e1" from="t339" to="t338"/>
  <edge xml:id="t338.e1" from="t338" to="t337"/>
  <edge xml:id="t337.e1" from="t337" to="t336"/>
  <edge xml:id="t336.e1" from="t336" to="t335"/>
  <edge xml:id="t335.e1" from="t335" to="t334"/>
  <edge xml:id="t334.e1" from="t334" to="t333"/>
  <edge xml:id="t333.e1" from="t333" to="t332"/>
  <edge xml:id="t332.e1" from="t332" to="t331"/>
  <edge xml:id="t331.e1" from="t331" to="t330"/>
  <edge xml:id="t330.e1" from="t330" to="t329"/>
  <edge xml:id="t329.e1" from="t329" to="t328"/>
  <edge xml:id="t328.e1" from="t328" to="t327"/>
  <edge xml:id="t327.e1" from="t327" to="t326"/>
  <edge xml:id="t326.e1" from="t326" to="t325"/>
  <edge xml:id="t325.e1" from="t325" to="t324"/>
  <edge xml:id="t324.e1" from="t324" to="t323"/>
  <edge xml:id="t323.e1" from="t323" to="t322"/>
  <edge xml:id="t322.e1" from="t322" to="t321"/>
  <edge xml:id="t321.e1" from="t321" to="t320"/>
  <edge xml:id="t320.e1" from="t320" to="t319"/>
  <edge xml:id="t319.e1" from="t319" to="t318"/>
  <edge xml:id="t318.e1" from="t318" to="t317"/>
  <edge xml:id="t317.e1" from="t317" to="t316"/>
  <edge xml:id="t316.e1" from="t316" to="t315"/>
  <edge xml:id="t315.e1" from="t315" to="t314"/>
  <edge xml:id="t314.e1" from="t314" to="t313"/>
  <edge xml:id="t313.e1" from="t313" to="t312"/>
  <edge xml:id="t312.e1" from="t312" to="t311"/>
  <edge xml:id="t311.e1" from="t311" to="t310"/>
  <edge xml:id="t310.e1" from="t310" to="t309"/>
  <edge xml:id="t309.e1" from="t309" to="t308"/>
  <edge xml:id="t308.e1" from="t308" to="t307"/>
  <edge xml:id="t307.e1" from="t307" to="t306"/>
  <edge xml:id="t306.e1" from="t306" to="t305"/>
  <edge xml:id="t305.e1" from="t305" to="t304"/>
  <edge xml:id="t304.e1" from="t304" to="t303"/>
  <edge xml:id="t303.e1" from="t303" to="t302"/>
  <edge xml:id="t302.e1" from="t302" to="t301"/>
  <edge xml:id="t301.e1" from="t301" to="t300"/>
  <edge xml:id="t300.e1" from="t300" to="t299"/>
  <edge xml:id="t299.e1" from="t299" to="t298"/>
  <edge xml:id="t298.e1" from="t298" to="t297"/>
  <edge xml:id="t297.e1" from="t297" to="t296"/>
  <edge xml:id="t296.e1" from="t296" to="t295"/>
  <edge xml:id="t295.e1" from="t295" to="t294"/>
  <edge xml:id="t294.e1" from="t294" to="t293"/>
  <edge xml:id="t293.e1" from="t293" to="t292"/>
  <edge xml:id="t292.e1" from="t292" to="t291"/>
  <edge xml:id="t291.e1" from="t291" to="t290"/>
  <edge xml:id="t290.e1" from="t290" to="t289"/>
  <edge xml:id="t289.e1" from="t289" to="t288"/>
  <edge xml:id="t288.e1" from="t288" to="t287"/>
  <edge xml:id="t287.e1" from="t287" to="t286"/>
  <edge xml:id="t286.e1" from="t286" to="t285"/>
  <edge xml:id="t285.e1" from="t285" to="t284"/>
  <edge xml:id="t284.e1" from="t284" to="t283"/>
  <edge xml:id="t283.e1" from="t283" to="t282"/>
  <edge xml:id="t282.e1" from="t282" to="t281"/>
  <edge xml:id="t281.e1" from="t281" to="t280"/>
  <edge xml:id="t280.e1" from="t280" to="t279"/>
  <edge xml:id="t279.e1" from="t279" to="t278"/>
  <edge xml:id="t278.e1" from="t278" to="t277"/>
  <edge xml:id="t277.e1" from="t277" to="t276"/>
  <edge xml:id="t276.e1" from="t276" to="t275"/>
  <edge xml:id="t275.e1" from="t275" to="t274"/>
  <edge xml:id="t274.e1" from="t274" to="t273"/>
  <edge xml:id="t273.e1" from="t273" to="t272"/>
  <edge xml:id="t272.e1" from="t272" to="t271"/>
  <edge xml:id="t271.e1" from="t271" to="t270"/>
  <edge xml:id="t270.e1" from="t270" to="t269"/>
  <edge xml:id="t269.e1" from="t269" to="t268"/>
  <edge xml:id="t268.e1" from="t268" to="t267"/>
  <edge xml:id="t267.e1" from="t267" to="t266"/>
  <edge xml:id="t266.e1" from="t266" to="t265"/>
  <edge xml:id="t265.e1" from="t265" to="t264"/>
  <edge xml:id="t264.e1" from="t264" to="t263"/>
  <edge xml:id="t263.e1" from="t263" to="t262"/>
  <edge xml:id="t262.e1" from="t262" to="t261"/>
  <edge xml:id="t261.e1" from="t261" to="t260"/>
  <edge xml:id="t260.e1" from="t260" to="t259"/>
  <edge xml:id="t259.e1" from="t259" to="t258"/>
  <edge xml:id="t258.e1" from="t258" to="t257"/>
  <edge xml:id="t257.e1" from="t257" to="t256"/>
  <edge xml:id="t256.e1" from="t256" to="t255"/>
  <edge xml:id="t255.e1" from="t255" to="t254"/>
  <edge xml:id="t254.e1" from="t254" to="t253"/>
  <edge xml:id="t253.e1" from="t253" to="t252"/>
  <edge xml:id="t252.e1" from="t252" to="t251"/>
  <edge xml:id="t251.e1" from="t251" to="t250"/>
  <edge xml:id="t250.e1" from="t250" to="t249"/>
  <edge xml:id="t249.e1" from="t249" to="t248"/>
  <edge xml:id="t248.e1" from="t248" to="t247"/>
  <edge xml:id="t247.e1" from="t247" to="t246"/>
  <edge xml:id="t246.e1" from="t246" to="t245"/>
  <edge xml:id="t245.e1" from="t245" to="t244"/>
  <edge xml:id="t244.e1" from="t244" to="t243"/>
  <edge xml:id="t243.e1" from="t243" to="t242"/>
  <edge xml:id="t242.e1" from="t242" to="t241"/>
  <edge xml:id="t241.e1" from="t241" to="t240"/>
  <edge xml:id="t240.e1" from="t240" to="t239"/>
  <edge xml:id="t239.e1" from="t239" to="t238"/>
  <edge xml:id="t238.e1" from="t238" to="t237"/>
  <edge xml:id="t237.e1" from="t237" to="t236"/>
  <edge xml:id="t236.e1" from="t236" to="t235"/>
  <edge xml:id="t235.e1" from="t235" to="t234"/>
  <edge xml:id="t234.e1" from="t234" to="t233"/>
  <edge xml:id="t233.e1" from="t233" to="t232"/>
  <edge xml:id="t232.e1" from="t232" to="t231"/>
  <edge xml:id="t231.e1" from="t231" to="t230"/>
  <edge xml:id="t230.e1" from="t230" to="t229"/>
  <edge xml:id="t229.e1" from="t229" to="t228"/>
  <edge xml:id="t228.e1" from="t228" to="t227"/>
  <edge xml:id="t227.e1" from="t227" to="t226"/>
  <edge xml:id="t226.e1" from="t226" to="t225"/>
  <edge xml:id="t225.e1" from="t225" to="t224"/>
  <edge xml:id="t224.e1" from="t224" to="t223"/>
  <edge xml:id="t223.e1" from="t223" to="t222"/>
  <edge xml:id="t222.e1" from="t222" to="t221"/>
  <edge xml:id="t221.e1" from="t221" to="t220"/>
  <edge xml:id="t220.e1" from="t220" to="t219"/>
  <edge xml:id="t219.e1" from="t219" to="t218"/>
  <edge xml:id="t218.e1" from="t218" to="t217"/>
  <edge xml:id="t217.e1" from="t217" to="t216"/>
  <edge xml:id="t216.e1" from="t216" to="t215"/>
  <edge xml:id="t215.e1" from="t215" to="t214"/>
  <edge xml:id="t214.e1" from="t214" to="t213"/>
  <edge xml:id="t213.e1" from="t213" to="t212"/>
  <edge xml:id="t212.e1" from="t212" to="t211"/>
  <edge xml:id="t211.e1" from="t211" to="t210"/>
  <edge xml:id="t210.e1" from="t210" to="t209"/>
  <edge xml:id="t209.e1" from="t209" to="t208"/>
  <edge xml:id="t208.e1" from="t208" to="t207"/>
  <edge xml:id="t207.e1" from="t207" to="t206"/>
  <edge xml:id="t206.e1" from="t206" to="t205"/>
  <edge xml:id="t205.e1" from="t205" to="t204"/>
  <edge xml:id="t204.e1" from="t204" to="t203"/>
  <edge xml:id="t203.e1" from="t203" to="t202"/>
  <edge xml:id="t202.e1" from="t202" to="t201"/>
  <edge xml:id="t201.e1" from="t201" to="t200"/>
  <edge xml:id="t200.e1" from="t200" to="t199"/>
  <edge xml:id="t199.e1" from="t199" to="t198"/>
  <edge xml:id="t198.e1" from="t198" to="t197"/>
  <edge xml:id="t197.e1" from="t197" to="t196"/>
  <edge xml:id="t196.e1" from="t196" to="t195"/>
  <edge xml:id="t195.e1" from="t195" to="t194"/>
  <edge xml:id="t194.e1" from="t194" to="t193"/>
  <edge xml:id="t193.e1" from="t193" to="t192"/>
  <edge xml:id="t192.e1" from="t192" to="t191"/>
  <edge xml:id="t191.e1" from="t191" to="t190"/>
  <edge xml:id="t190.e1" from="t190" to="t189"/>
  <edge xml:id="t189.e1" from="t189" to="t188"/>
  <edge xml:id="t188.e1" from="t188" to="t187"/>
  <edge xml:id="t187.e1" from="t187" to="t186"/>
  <edge xml:id="t186.e1" from="t186" to="t185"/>
  <edge xml:id="t185.e1" from="t185" to="t184"/>
  <edge xml:id="t184.e1" from="t184" to="t183"/>
  <edge xml:id="t183.e1" from="t183" to="t182"/>
  <edge xml:id="t182.e1" from="t182" to="t181"/>
  <edge xml:id="t181.e1" from="t181" to="t180"/>
  <edge xml:id="t180.e1" from="t180" to="t179"/>
  <edge xml:id="t179.e1" from="t179" to="t178"/>
  <edge xml:id="t178.e1" from="t178" to="t177"/>
  <edge xml:id="t177.e1" from="t177" to="t176"/>
  <edge xml:id="t176.e1" from="t176" to="t175"/>
  <edge xml:id="t175.e1" from="t175" to="t174"/>
  <edge xml:id="t174.e1" from="t174" to="t173"/>
  <edge xml:id="t173.e1" from="t173" to="t172"/>
  <edge xml:id="t172.e1" from="t172" to="t171"/>
  <edge xml:id="t171.e1" from="t171" to="t170"/>
  <edge xml:id="t170.e1" from="t170" to="t169"/>
  <edge xml:id="t169.e1" from="t169" to="t168"/>
  <edge xml:id="t168.e1" from="t168" to="t167"/>
  <edge xml:id="t167.e1" from="t167" to="t166"/>
  <edge xml:id="t166.e1" from="t166" to="t165"/>
  <edge xml:id="t165.e1" from="t165" to="t164"/>
  <edge xml:id="t164.e1" from="t164" to="t163"/>
  <edge xml:id="t163.e1" from="t163" to="t162"/>
  <edge xml:id="t162.e1" from="t162" to="t161"/>
  <edge xml:id="t161.e1" from="t161" to="t160"/>
  <edge xml:id="t160.e1" from="t160" to="t159"/>
  <edge xml:id="t159.e1" from="t159" to="t158"/>
  <edge xml:id="t158.e1" from="t158" to="t157"/>
  <edge xml:id="t157.e1" from="t157" to="t156"/>
  <edge xml:id="t156.e1" from="t156" to="t155"/>
  <edge xml:id="t155.e1" from="t155" to="t154"/>
  <edge xml:id="t154.e1" from="t154" to="t153"/>
  <edge xml:id="t153.e1" from="t153" to="t152"/>
  <edge xml:id="t152.e1" from="t152" to="t151"/>
  <edge xml:id="t151.e1" from="t151" to="t150"/>
  <edge xml:id="t150.e1" from="t150" to="t149"/>
  <edge xml:id="t149.e1" from="t149" to="t148"/>
  <edge xml:id="t148.e1" from="t148" to="t147"/>
  <edge xml:id="t147.e1" from="t147" to="t146"/>
  <edge xml:id="t146.e1" from="t146" to="t145"/>
  <edge xml:id="t145.e1" from="t145" to="t144"/>
  <edge xml:id="t144.e1" from="t144" to="t143"/>
  <edge xml:id="t143.e1" from="t143" to="t142"/>
  <edge xml:id="t142.e1" from="t142" to="t141"/>
  <edge xml:id="t141.e1" from="t141" to="t140"/>
  <edge xml:id="t140.e1" from="t140" to="t139"/>
  <edge xml:id="t139.e1" from="t139" to="t138"/>
  <edge xml:id="t138.e1" from="t138" to="t137"/>
  <edge xml:id="t137.e1" from="t137" to="t136"/>
  <edge xml:id="t136.e1" from="t136" to="t135"/>
  <edge xml:id="t135.e1" from="t135" to="t134"/>
  <edge xml:id="t134.e1" from="t134" to="t133"/>
  <edge xml:id="t133.e1" from="t133" to="t132"/>
  <edge xml:id="t132.e1" from="t132" to="t131"/>
  <edge xml:id="t131.e1" from="t131" to="t130"/>
  <edge xml:id="t130.e1" from="t130" to="t129"/>
  <edge xml:id="t129.e1" from="t129" to="t128"/>
  <edge xml:id="t128.e1" from="t128" to="t127"/>
  <edge xml:id="t127.e1" from="t127" to="t126"/>
  <edge xml:id="t126.e1" from="t126" to="t125"/>
  <edge xml:id="t125.e1" from="t125" to="t124"/>
  <edge xml:id="t124.e1" from="t124" to="t123"/>
  <edge xml:id="t123.e1" from="t123" to="t122"/>
  <edge xml:id="t122.e1" from="t122" to="t121"/>
  <edge xml:id="t121.e1" from="t121" to="t120"/>
  <edge xml:id="t120.e1" from="t120" to="t119"/>
  <edge xml:id="t119.e1" from="t119" to="t118"/>
  <edge xml:id="t118.e1" from="t118" to="t117"/>
  <edge xml:id="t117.e1" from="t117" to="t116"/>
  <edge xml:id="t116.e1" from="t116" to="t115"/>
  <edge xml:id="t115.e1" from="t115" to="t114"/>
  <edge xml:id="t114.e1" from="t114" to="t113"/>
  <edge xml:id="t113.e1" from="t113" to="t112"/>
  <edge xml:id="t112.e1" from="t112" to="t111"/>
  <edge xml:id="t111.e1" from="t111" to="t110"/>
  <edge xml:id="t110.e1" from="t110" to="t109"/>
  <edge xml:id="t109.e1" from="t109" to="t108"/>
  <edge xml:id="t108.e1" from="t108" to="t107"/>
  <edge xml:id="t107.e1" from="t107" to="t106"/>
  <edge xml:id="t106.e1" from="t106" to="t105"/>
  <edge xml:id="t105.e1" from="t105" to="t104"/>
  <edge xml:id="t104.e1" from="t104" to="t103"/>
  <edge xml:id="t103.e1" from="t103" to="t102"/>
  <edge xml:id="t102.e1" from="t102" to="t101"/>
  <edge xml:id="t101.e1" from="t101" to="t100"/>
  <edge xml:id="t100.e1" from="t100" to="t99"/>
  <edge xml:id="t99.e1" from="t99" to="t98"/>
  <edge xml:id="t98.e1" from="t98" to="t97"/>
  <edge xml:id="t97.e1" from="t97" to="t96"/>
  <edge xml:id="t96.e1" from="t96" to="t95"/>
  <edge xml:id="t95.e1" from="t95" to="t94"/>
  <edge xml:id="t94.e1" from="t94" to="t93"/>
  <edge xml:id="t93.e1" from="t93" to="t92"/>
  <edge xml:id="t92.e1" from="t92" to="t91"/>
  <edge xml:id="t91.e1" from="t91" to="t90"/>
  <edge xml:id="t90.e1" from="t90" to="t89"/>
  <edge xml:id="t89.e1" from="t89" to="t88"/>
  <edge xml:id="t88.e1" from="t88" to="t87"/>
  <edge xml:id="t87.e1" from="t87" to="t86"/>
  <edge xml:id="t86.e1" from="t86" to="t85"/>
  <edge xml:id="t85.e1" from="t85" to="t84"/>
  <edge xml:id="t84.e1" from="t84" to="t83"/>
  <edge xml:id="t83.e1" from="t83" to="t82"/>
  <edge xml:id="t82.e1" from="t82" to="t81"/>
  <edge xml:id="t81.e1" from="t81" to="t80"/>
  <edge xml:id="t80.e1" from="t80" to="t79"/>
  <edge xml:id="t79.e1" from="t79" to="t78"/>
  <edge xml:id="t78.e1" from="t78" to="t77"/>
  <edge xml:id="t77.e1" from="t77" to="t76"/>
  <edge xml:id="t76.e1" from="t76" to="t75"/>
  <edge xml:id="t75.e1" from="t75" to="t74"/>
  <edge xml:id="t74.e1" from="t74" to="t73"/>
  <edge xml:id="t73.e1" from="t73" to="t72"/>
  <edge xml:id="t72.e1" from="t72" to="t71"/>
  <edge xml:id="t71.e1" from="t71" to="t70"/>
  <edge xml:id="t70.e1" from="t70" to="t69"/>
  <edge xml:id="t69.e1" from="t69" to="t68"/>
  <edge xml:id="t68.e1" from="t68" to="t67"/>
  <edge xml:id="t67.e1" from="t67" to="t66"/>
  <edge xml:id="t66.e1" from="t66" to="t65"/>
  <edge xml:id="t65.e1" from="t65" to="t64"/>
  <edge xml:id="t64.e1" from="t64" to="t63"/>
  <edge xml:id="t63.e1" from="t63" to="t62"/>
  <edge xml:id="t62.e1" from="t62" to="t61"/>
  <edge xml:id="t61.e1" from="t61" to="t60"/>
  <edge xml:id="t60.e1" from="t60" to="t59"/>
  <edge xml:id="t59.e1" from="t59" to="t58"/>
  <edge xml:id="t58.e1" from="t58" to="t57"/>
  <edge xml:id="t57.e1" from="t57" to="t56"/>
  <edge xml:id="t56.e1" from="t56" to="t55"/>
  <edge xml:id="t55.e1" from="t55" to="t54"/>
  <edge xml:id="t54.e1" from="t54" to="t53"/>
  <edge xml:id="t53.e1" from="t53" to="t52"/>
  <edge xml:id="t52.e1" from="t52" to="t51"/>
  <edge xml:id="t51.e1" from="t51" to="t50"/>
  <edge xml:id="t50.e1" from="t50" to="t49"/>
  <edge xml:id="t49.e1" from="t49" to="t48"/>
  <edge xml:id="t48.e1" from="t48" to="t47"/>
  <edge xml:id="t47.e1" from="t47" to="t46"/>
  <edge xml:id="t46.e1" from="t46" to="t45"/>
  <edge xml:id="t45.e1" from="t45" to="t44"/>
  <edge xml:id="t44.e1" from="t44" to="t43"/>
  <edge xml:id="t43.e1" from="t43" to="t42"/>
  <edge xml:id="t42.e1" from="t42" to="t41"/>
  <edge xml:id="t41.e1" from="t41" to="t40"/>
  <edge xml:id="t40.e1" from="t40" to="t39"/>
  <edge xml:id="t39.e1" from="t39" to="t38"/>
  <edge xml:id="t38.e1" from="t38" to="t37"/>
  <edge xml:id="t37.e1" from="t37" to="t36"/>
  <edge xml:id="t36.e1" from="t36" to="t35"/>
  <edge xml:id="t35.e1" from="t35" to="t34"/>
  <edge xml:id="t34.e1" from="t34" to="t33"/>
  <edge xml:id="t33.e1" from="t33" to="t32"/>
  <edge xml:id="t32.e1" from="t32" to="t31"/>
  <edge xml:id="t31.e1" from="t31" to="t30"/>
  <edge xml:id="t30.e1" from="t30" to="t29"/>
  <edge xml:id="t29.e1" from="t29" to="t28"/>
  <edge xml:id="t28.e1" from="t28" to="t27"/>
  <edge xml:id="t27.e1" from="t27" to="t26"/>
  <edge xml:id="t26.e1" from="t26" to="t25"/>
  <edge xml:id="t25.e1" from="t25" to="t24"/>
  <edge xml:id="t24.e1" from="t24" to="t23"/>
  <edge xml:id="t23.e1" from="t23" to="t22"/>
  <edge xml:id="t22.e1" from="t22" to="t21"/>
  <edge xml:id="t21.e1" from="t21" to="t20"/>
  <edge xml:id="t20.e1" from="t20" to="t19"/>
  <edge xml:id="t19.e1" from="t19" to="t18"/>
  <edge xml:id="t18.e1" from="t18" to="t17"/>
  <edge xml:id="t17.e1" from="t17" to="t16"/>
  <edge xml:id="t16.e1" from="t16" to="t15"/>
  <edge xml:id="t15.e1" from="t15" to="t14"/>
  <edge xml:id="t14.e1" from="t14" to="t13"/>
  <edge xml:id="t13.e1" from="t13" to="t12"/>
  <edge xml:id="t12.e1" from="t12" to="t11"/>
  <edge xml:id="t11.e1" from="t11" to="t10"/>
  <edge xml:id="t10.e1" from="t10" to="t9"/>
  <edge xml:id="t9.e1" from="t9" to="t8"/>
  <edge xml:id="t8.e1" from="t8" to="t7"/>
  <edge xml:id="t7.e1" from="t7" to="t6"/>
  <edge xml:id="t6.e1" from="t6" to="t5"/>
  <edge xml:id="t5.e1" from="t5" to="t4"/>
  <edge xml:id="t4.e1" from="t4" to="t3"/>
  <edge xml:id="t3.e1" from="t3" to="t2"/>
  <edge xml:id="t2.e1" from="t2" to="t1"/>
  <edge xml:id="t1.e1" from="t1" to="t0"/>
</graph>
