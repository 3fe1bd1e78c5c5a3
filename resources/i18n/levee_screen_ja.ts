<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
  <context>
    <name>screening/checks/built_works/half_given.py</name>
    <message>
      <source>Relief wells</source>
      <translation>リリーフウェル</translation>
    </message>
    <message>
      <source>Densified ground</source>
      <translation>締固め改良</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/built_works/sealed_face.py</name>
    <message>
      <source>Length of the toe drain behind treated soil</source>
      <translation>改良土背面のドレーン長</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/built_works/soil_bags.py</name>
    <message>
      <source>Length of the soil bags' tails</source>
      <translation>土のうのテールの長さ</translation>
    </message>
    <message>
      <source>Spacing of the soil bags' tails</source>
      <translation>土のうのテールの間隔</translation>
    </message>
    <message>
      <source>Strength of the soil bags' tails</source>
      <translation>土のうのテールの強さ</translation>
    </message>
    <message>
      <source>Width of the gabions below the soil bags</source>
      <translation>土のう法尻のふとんかごの幅</translation>
    </message>
    <message>
      <source>Soil bags linked, and laid over the crest</source>
      <translation>土のうの連結と堤頂の被覆</translation>
    </message>
    <message>
      <source>Gradient of the soil bags' face</source>
      <translation>土のう法面の勾配</translation>
    </message>
    <message>
      <source>Height of an embankment with soil bags</source>
      <translation>土のう堤体の堤高</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/facing.py</name>
    <message>
      <source>Sliding of the facing, water slope</source>
      <translation>法面保護工の滑動（表法）</translation>
    </message>
    <message>
      <source>Sliding of the facing, land slope</source>
      <translation>法面保護工の滑動（裏法）</translation>
    </message>
    <message>
      <source>Footing of the facing, water slope</source>
      <translation>法面保護工の基礎工（表法）</translation>
    </message>
    <message>
      <source>Footing of the facing, land slope</source>
      <translation>法面保護工の基礎工（裏法）</translation>
    </message>
    <message>
      <source>Apron of the facing, water slope</source>
      <translation>法面保護工の垂れ部（表法）</translation>
    </message>
    <message>
      <source>Apron of the facing, land slope</source>
      <translation>法面保護工の垂れ部（裏法）</translation>
    </message>
    <message>
      <source>Anchor pins of the facing, water slope</source>
      <translation>法面保護工のアンカーピン（表法）</translation>
    </message>
    <message>
      <source>Anchor pins of the facing, land slope</source>
      <translation>法面保護工のアンカーピン（裏法）</translation>
    </message>
    <message>
      <source>Upper anchorage of the facing, water slope</source>
      <translation>法面保護工の上部根入れ（表法）</translation>
    </message>
    <message>
      <source>Upper anchorage of the facing, land slope</source>
      <translation>法面保護工の上部根入れ（裏法）</translation>
    </message>
    <message>
      <source>The whole slope under the facing</source>
      <translation>法面保護工の下の法面全体の形状</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/freeboard.py</name>
    <message>
      <source>measured</source>
      <translation>計測値</translation>
    </message>
    <message>
      <source>allowance</source>
      <translation>許容誤差</translation>
    </message>
    <message>
      <source>Freeboard</source>
      <translation>余裕高</translation>
    </message>
    <message>
      <source>crest</source>
      <translation>天端高</translation>
    </message>
    <message>
      <source>level</source>
      <translation>水位</translation>
    </message>
    <message>
      <source>parapet</source>
      <translation>パラペット天端高</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/geotextile.py</name>
    <message>
      <source>Geotextile rupture, water slope</source>
      <translation>ジオテキスタイルの破断（表法）</translation>
    </message>
    <message>
      <source>sheet</source>
      <translation>補強材の段</translation>
    </message>
    <message>
      <source>Geotextile pull-out, water slope</source>
      <translation>ジオテキスタイルの引抜き（表法）</translation>
    </message>
    <message>
      <source>Sliding of the reinforced zone, water slope</source>
      <translation>補強領域の滑動（表法）</translation>
    </message>
    <message>
      <source>Overturning of the reinforced zone, water slope</source>
      <translation>補強領域の転倒（表法）</translation>
    </message>
    <message>
      <source>Bearing of the reinforced zone, water slope</source>
      <translation>補強領域の支持力（表法）</translation>
    </message>
    <message>
      <source>Geotextile rupture, land slope</source>
      <translation>ジオテキスタイルの破断（裏法）</translation>
    </message>
    <message>
      <source>Geotextile pull-out, land slope</source>
      <translation>ジオテキスタイルの引抜き（裏法）</translation>
    </message>
    <message>
      <source>Sliding of the reinforced zone, land slope</source>
      <translation>補強領域の滑動（裏法）</translation>
    </message>
    <message>
      <source>Overturning of the reinforced zone, land slope</source>
      <translation>補強領域の転倒（裏法）</translation>
    </message>
    <message>
      <source>Bearing of the reinforced zone, land slope</source>
      <translation>補強領域の支持力（裏法）</translation>
    </message>
    <message>
      <source>Detailing</source>
      <translation>構造細目</translation>
    </message>
    <message>
      <source>Geotextile length behind the blocks</source>
      <translation>ブロック背面のジオテキスタイル敷設長</translation>
    </message>
    <message>
      <source>Treated width behind the blocks</source>
      <translation>ブロック背面の改良幅</translation>
    </message>
    <message>
      <source>Permeability of the treated soil</source>
      <translation>改良土の透水係数</translation>
    </message>
    <message>
      <source>Crest slab and treated soil together</source>
      <translation>天端コンクリートと改良土の合計厚</translation>
    </message>
    <message>
      <source>Strength of the treated soil</source>
      <translation>改良土の強度</translation>
    </message>
    <message>
      <source>Width of the scour protection</source>
      <translation>洗掘防止工の幅</translation>
    </message>
    <message>
      <source>Depth of the scour protection</source>
      <translation>洗掘防止工の深さ</translation>
    </message>
    <message>
      <source>Thickness of the face armour</source>
      <translation>法面被覆工の控え厚</translation>
    </message>
    <message>
      <source>Thickness of the crest slab</source>
      <translation>天端コンクリートの厚さ</translation>
    </message>
    <message>
      <source>Spacing of expansion joints</source>
      <translation>伸縮目地の間隔</translation>
    </message>
    <message>
      <source>Faces tied to the crest slab and footings</source>
      <translation>法面被覆工と天端・基礎工の連結</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/overflow.py</name>
    <message>
      <source>Erosion</source>
      <translation>侵食</translation>
    </message>
    <message>
      <source>slope</source>
      <translation>勾配</translation>
    </message>
    <message>
      <source>Overflow depth withstood</source>
      <translation>耐えられる越流水深</translation>
    </message>
    <message>
      <source>Block mass needed</source>
      <translation>ブロックの必要質量</translation>
    </message>
    <message>
      <source>Stripping of the crest pavement</source>
      <translation>天端舗装のめくれ</translation>
    </message>
    <message>
      <source>Uplift of the crest pavement</source>
      <translation>天端舗装の浮き上がり</translation>
    </message>
    <message>
      <source>Deepest overflow proven by tests</source>
      <translation>実験で確認された最大越流水深</translation>
    </message>
    <message>
      <source>The whole land slope</source>
      <translation>裏法全体の形状</translation>
    </message>
    <message>
      <source>A land slope of 1:2 or flatter</source>
      <translation>1:2以上に緩い裏法勾配</translation>
    </message>
    <message>
      <source>A hydraulic test at this overflow depth</source>
      <translation>この越流水深での水理実験</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/overflow_blocks.py</name>
    <message>
      <source>Sliding of blocks</source>
      <translation>被覆ブロックの滑動</translation>
    </message>
    <message>
      <source>Sliding of blocks under soil cover</source>
      <translation>覆土時の被覆ブロックの滑動</translation>
    </message>
    <message>
      <source>Lifting of blocks</source>
      <translation>被覆ブロックのめくれ</translation>
    </message>
    <message>
      <source>Rupture of the filter sheet</source>
      <translation>吸出し防止材の破断</translation>
    </message>
    <message>
      <source>Pull-out of the filter sheet from the crest</source>
      <translation>吸出し防止材の引抜け（天端）</translation>
    </message>
    <message>
      <source>Pull-out of the filter sheet from the slope</source>
      <translation>吸出し防止材の引抜け（法面）</translation>
    </message>
    <message>
      <source>Sliding of the toe block</source>
      <translation>法留工の滑動</translation>
    </message>
    <message>
      <source>Overturning of the toe block</source>
      <translation>法留工の転倒</translation>
    </message>
    <message>
      <source>Width of the toe block</source>
      <translation>法留工の幅</translation>
    </message>
    <message>
      <source>Height of the toe block</source>
      <translation>法留工の高さ</translation>
    </message>
    <message>
      <source>Width of the toe apron</source>
      <translation>法尻の平場幅</translation>
    </message>
    <message>
      <source>Level ground for the toe's protection</source>
      <translation>法尻保護工を設ける平場の幅</translation>
    </message>
    <message>
      <source>Length of the toe drain under blocks</source>
      <translation>被覆ブロック下のドレーン工の奥行</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/piping.py</name>
    <message>
      <source>offset</source>
      <translation>横断距離</translation>
    </message>
    <message>
      <source>ground level</source>
      <translation>地盤高</translation>
    </message>
    <message>
      <source>Uplift</source>
      <translation>盤ぶくれ</translation>
    </message>
    <message>
      <source>head above toe</source>
      <translation>法尻からの水頭</translation>
    </message>
    <message>
      <source>Exit gradient, vertical</source>
      <translation>局所動水勾配（鉛直）</translation>
    </message>
    <message>
      <source>Exit gradient, horizontal</source>
      <translation>局所動水勾配（水平）</translation>
    </message>
    <message>
      <source>Backward erosion</source>
      <translation>パイピング（後退侵食）</translation>
    </message>
    <message>
      <source>at the cautious end</source>
      <translation>安全側の透水係数での値</translation>
    </message>
    <message>
      <source>A permeability test: it holds only for some typical values</source>
      <translation>透水試験（一般値の範囲の一部でしか満足しません）</translation>
    </message>
    <message>
      <source>The kind of soil at the exit, which may be sand</source>
      <translation>浸出部の土質（砂質土の可能性があります）</translation>
    </message>
    <message>
      <source>The unit weight of the cover: it holds only if that is heavy</source>
      <translation>被覆土層の単位体積重量（軽い場合は照査を満足しません）</translation>
    </message>
    <message>
      <source>The kinds of soil in the ground</source>
      <translation>基礎地盤の土質区分</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/pond.py</name>
    <message>
      <source>Crest width</source>
      <translation>天端幅</translation>
    </message>
    <message>
      <source>Crest above the full water level</source>
      <translation>常時満水位から天端までの高さ</translation>
    </message>
    <message>
      <source>Allowable seepage</source>
      <translation>許容浸透量</translation>
    </message>
    <message>
      <source>Filter holds the soil</source>
      <translation>フィルタの土粒子流出防止</translation>
    </message>
    <message>
      <source>Filter drains freely</source>
      <translation>フィルタの排水性</translation>
    </message>
    <message>
      <source>Filter fines</source>
      <translation>フィルタの細粒分</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/pond_design.py</name>
    <message>
      <source>Geotextile tension needed</source>
      <translation>ジオテキスタイルの必要引張力</translation>
    </message>
    <message>
      <source>Slip with the designed geotextile</source>
      <translation>設計したジオテキスタイルでのすべり</translation>
    </message>
    <message>
      <source>sheets</source>
      <translation>補強材の面積</translation>
    </message>
    <message>
      <source>least spacing</source>
      <translation>最小間隔</translation>
    </message>
    <message>
      <source>greatest spacing</source>
      <translation>最大間隔</translation>
    </message>
    <message>
      <source>greatest T</source>
      <translation>最大T</translation>
    </message>
    <message>
      <source>greatest L_s</source>
      <translation>最大L_s</translation>
    </message>
    <message>
      <source>greatest L_e</source>
      <translation>最大L_e</translation>
    </message>
    <message>
      <source>level {number}</source>
      <translation>敷設高{number}</translation>
    </message>
    <message>
      <source>Land slope</source>
      <translation>裏法</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/rigid_body.py</name>
    <message>
      <source>Sliding</source>
      <translation>滑動</translation>
    </message>
    <message>
      <source>Overturning</source>
      <translation>転倒</translation>
    </message>
    <message>
      <source>Bearing</source>
      <translation>支持力</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/river.py</name>
    <message>
      <source>Gradient of the land slope</source>
      <translation>裏法の勾配</translation>
    </message>
    <message>
      <source>Gradient of the water slope</source>
      <translation>表法の勾配</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/seepage.py</name>
    <message>
      <source>Height of the seepage face</source>
      <translation>浸出面の高さ</translation>
    </message>
    <message>
      <source>rain</source>
      <translation>降雨強度</translation>
    </message>
    <message>
      <source>rain in all</source>
      <translation>総降雨量</translation>
    </message>
    <message>
      <source>high water</source>
      <translation>高水位継続時間</translation>
    </message>
    <message>
      <source>nodes</source>
      <translation>節点数</translation>
    </message>
    <message>
      <source>Seepage flow</source>
      <translation>浸透量</translation>
    </message>
    <message>
      <source>Core</source>
      <translation>遮水性ゾーン</translation>
    </message>
    <message>
      <source>Measured phreatic level</source>
      <translation>実測の浸潤線水位</translation>
    </message>
    <message>
      <source>The Python package scipy, which the seepage analysis needs</source>
      <translation>浸透流解析に必要な Python パッケージ scipy</translation>
    </message>
    <message>
      <source>A seepage solution that converges</source>
      <translation>収束した浸透流解析の解</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/slip.py</name>
    <message>
      <source>Fs (Bishop)</source>
      <translation>Fs（簡易ビショップ法）</translation>
    </message>
    <message>
      <source>Fs if the ground falls on</source>
      <translation>地盤がさらに下る場合のFs</translation>
    </message>
    <message>
      <source>Land slope slip</source>
      <translation>裏法すべり</translation>
    </message>
    <message>
      <source>Water slope slip</source>
      <translation>表法すべり</translation>
    </message>
    <message>
      <source>Critical kh, land slope</source>
      <translation>限界水平震度（裏法）</translation>
    </message>
    <message>
      <source>Critical kh, water slope</source>
      <translation>限界水平震度（表法）</translation>
    </message>
    <message>
      <source>Gain in critical kh from anchoring, land slope</source>
      <translation>根入れによる限界水平震度の増分（裏法）</translation>
    </message>
    <message>
      <source>kh_1 on circle 0</source>
      <translation>円弧0でのkh_1</translation>
    </message>
    <message>
      <source>Gain in critical kh from anchoring, water slope</source>
      <translation>根入れによる限界水平震度の増分（表法）</translation>
    </message>
    <message>
      <source>Crest level after the earthquake</source>
      <translation>地震後の天端高</translation>
    </message>
    <message>
      <source>k_y land</source>
      <translation>k_y（裏法）</translation>
    </message>
    <message>
      <source>k_y water</source>
      <translation>k_y（表法）</translation>
    </message>
    <message>
      <source>δ land</source>
      <translation>δ（裏法）</translation>
    </message>
    <message>
      <source>δ water</source>
      <translation>δ（表法）</translation>
    </message>
    <message>
      <source>Just built</source>
      <translation>完成直後</translation>
    </message>
    <message>
      <source>Liquefaction (Δu)</source>
      <translation>液状化時（Δu法）</translation>
    </message>
    <message>
      <source>No slip circle has a solution</source>
      <translation>解の得られるすべり円弧がない</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/sloughing.py</name>
    <message>
      <source>lower end</source>
      <translation>下端</translation>
    </message>
    <message>
      <source>upper end</source>
      <translation>上端</translation>
    </message>
    <message>
      <source>Shallow sloughing, land slope</source>
      <translation>裏法の表層すべり</translation>
    </message>
    <message>
      <source>Shallow sloughing, water slope</source>
      <translation>表法の表層すべり</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/tsunami.py</name>
    <message>
      <source>Passive wedge</source>
      <translation>受働破壊</translation>
    </message>
    <message>
      <source>Overturning towards the sea</source>
      <translation>海側への転倒</translation>
    </message>
    <message>
      <source>A section with both slopes standing above their toes</source>
      <translation>両側の法面が法尻より高い断面</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/wall.py</name>
    <message>
      <source>Sliding without the rubble berm</source>
      <translation>腹付工なしでの滑動</translation>
    </message>
    <message>
      <source>Sliding with the smallest standard rubble berm</source>
      <translation>標準の最小腹付工での滑動</translation>
    </message>
    <message>
      <source>Height of the rubble berm</source>
      <translation>腹付工の高さ</translation>
    </message>
    <message>
      <source>Width of the rubble berm</source>
      <translation>腹付工の幅</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/weak_ground/liquefaction.py</name>
    <message>
      <source>Least FL, at the earthquake level covered</source>
      <translation>最小FL（照査対象の地震動）</translation>
    </message>
    <message>
      <source>PL, at the earthquake level covered</source>
      <translation>PL（照査対象の地震動）</translation>
    </message>
    <message>
      <source>Least FL, level 1</source>
      <translation>最小FL（レベル1）</translation>
    </message>
    <message>
      <source>Least FL, level 2 type I</source>
      <translation>最小FL（レベル2 タイプI）</translation>
    </message>
    <message>
      <source>Least FL, level 2 type II</source>
      <translation>最小FL（レベル2 タイプII）</translation>
    </message>
    <message>
      <source>Crest level after liquefaction, at worst</source>
      <translation>液状化後の天端高（最大沈下時）</translation>
    </message>
    <message>
      <source>liquefied thickness</source>
      <translation>液状化層厚</translation>
    </message>
    <message>
      <source>Fs with kh</source>
      <translation>Fs（kh）</translation>
    </message>
    <message>
      <source>Fs with Δu</source>
      <translation>Fs（Δu）</translation>
    </message>
    <message>
      <source>An N value for the saturated sand or silt</source>
      <translation>飽和した砂質土・シルトのN値</translation>
    </message>
    <message>
      <source>Level 1</source>
      <translation>レベル1</translation>
    </message>
    <message>
      <source>Level 2</source>
      <translation>レベル2</translation>
    </message>
  </context>
  <context>
    <name>screening/checks/weak_ground/noncircular.py</name>
    <message>
      <source>Fs of the circles</source>
      <translation>円弧すべりのFs</translation>
    </message>
    <message>
      <source>Land slope slip, non-circular</source>
      <translation>裏法の非円弧すべり</translation>
    </message>
    <message>
      <source>Water slope slip, non-circular</source>
      <translation>表法の非円弧すべり</translation>
    </message>
    <message>
      <source>No non-circular surface has a solution</source>
      <translation>解が得られる非円弧すべり面がない</translation>
    </message>
  </context>
  <context>
    <name>screening/comparison.py</name>
    <message>
      <source>Result</source>
      <translation>結果ファイル</translation>
    </message>
    <message>
      <source>Plugin version</source>
      <translation>プラグインのバージョン</translation>
    </message>
    <message>
      <source>Centrelines</source>
      <translation>堤防の中心線</translation>
    </message>
    <message>
      <source>DEM</source>
      <translation>DEM</translation>
    </message>
    <message>
      <source>Surveyed sections</source>
      <translation>測量断面</translation>
    </message>
    <message>
      <source>Field of design levels</source>
      <translation>設計水位のフィールド</translation>
    </message>
    <message>
      <source>Layer of design levels</source>
      <translation>設計水位のレイヤ</translation>
    </message>
    <message>
      <source>Level field of the points</source>
      <translation>ポイントの水位フィールド</translation>
    </message>
    <message>
      <source>Boreholes</source>
      <translation>ボーリング</translation>
    </message>
    <message>
      <source>Zones of soil and cover</source>
      <translation>土質・被覆工のゾーン</translation>
    </message>
    <message>
      <source>Table of foundation layers</source>
      <translation>基礎地盤の地層表</translation>
    </message>
    <message>
      <source>Accelerogram</source>
      <translation>加速度波形</translation>
    </message>
    <message>
      <source>Corrections</source>
      <translation>技術者による修正</translation>
    </message>
    <message>
      <source>The results share {shared} of levee, and the class changed along {changed}.</source>
      <translation>両方の結果に共通する延長は{shared}で、このうち{changed}で判定区分が変化した。</translation>
    </message>
    <message>
      <source>The spacings differ, so a short change may come from where the stations lie.</source>
      <translation>断面間隔が異なるため、短い区間の変化は断面位置の違いによる可能性がある。</translation>
    </message>
    <message>
      <source>The releases differ, so a change may come from a change of method.</source>
      <translation>バージョンが異なるため、変化は計算方法の変更による可能性がある。</translation>
    </message>
    <message>
      <source>{path} holds sections with no checks. Screen the levee first.</source>
      <translation>{path}には横断面だけがあり、照査結果がありません。先にスクリーニングを実行してください。</translation>
    </message>
    <message>
      <source>No levee of {before} lies within {distance:g} m of one of {after}. Choose two results of the same levee, and check the CRS of their centrelines.</source>
      <translation>{before}の堤防は、いずれも{after}の堤防から{distance:g} m以内にありません。同じ堤防の結果を2つ選び、中心線の座標系を確認してください。</translation>
    </message>
    <message>
      <source>The result {path} has been altered or damaged. Run the screening again.</source>
      <translation>結果{path}は変更されたか、破損しています。スクリーニングを再実行してください。</translation>
    </message>
    <message>
      <source>{path} lies outside the CRS of the later result. Check both results' CRS.</source>
      <translation>{path}は比較後の結果の座標系の範囲外にあります。両方の結果の座標系を確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/corrected.py</name>
    <message>
      <source>Water toe</source>
      <translation>表法尻</translation>
    </message>
    <message>
      <source>Water shoulder</source>
      <translation>表法肩</translation>
    </message>
    <message>
      <source>Land shoulder</source>
      <translation>裏法肩</translation>
    </message>
    <message>
      <source>Land toe</source>
      <translation>裏法尻</translation>
    </message>
    <message>
      <source>Exclusion</source>
      <translation>除外</translation>
    </message>
    <message>
      <source>Excluded by a correction</source>
      <translation>技術者の判断で除外</translation>
    </message>
    <message>
      <source>no earth levee was found here, so there is no point to move</source>
      <translation>土堤が検出されていないため、動かす点がない</translation>
    </message>
    <message>
      <source>that slope is not in the terrain data</source>
      <translation>その法面が地形データに含まれていない</translation>
    </message>
    <message>
      <source>the section does not show enough ground there</source>
      <translation>その位置では横断面の地形が足りない</translation>
    </message>
    <message>
      <source>the toes and shoulders would be out of order</source>
      <translation>法尻と法肩の並び順が逆になる</translation>
    </message>
    <message>
      <source>the toe would not lie below the shoulder</source>
      <translation>法尻が法肩より低くならない</translation>
    </message>
    <message>
      <source>the shoulder would lie far below the crest</source>
      <translation>法肩が天端より大幅に低くなる</translation>
    </message>
    <message>
      <source>“{layer}”, feature {id} is not used on line {line} at {chainage:,.0f} m: {fault}.</source>
      <translation>「{layer}」の地物{id}は、堤防{line}の{chainage:,.0f} m地点で適用できません（{fault}）。</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/correction_marks.py</name>
    <message>
      <source>Correction</source>
      <translation>修正</translation>
    </message>
    <message>
      <source>{kind} not used: {fault}</source>
      <translation>{kind}は適用不可：{fault}</translation>
    </message>
    <message>
      <source>{point} moved to offset {offset} m</source>
      <translation>{point}を横断距離{offset} mに修正</translation>
    </message>
    <message>
      <source>{correction}. Note: {note}</source>
      <translation>{correction}。備考：{note}</translation>
    </message>
    <message>
      <source>Where it was found</source>
      <translation>自動検出の位置</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/cross_section.py</name>
    <message>
      <source>Water side</source>
      <translation>水側</translation>
    </message>
    <message>
      <source>Land side</source>
      <translation>陸側</translation>
    </message>
    <message>
      <source>No ground levels here</source>
      <translation>地盤高のデータなし</translation>
    </message>
    <message>
      <source>Offset and level (m)</source>
      <translation>横断距離と標高（m）</translation>
    </message>
    <message>
      <source>Offset and level (m), scale 1:{scale}</source>
      <translation>横断距離と標高（m）、縮尺 1:{scale}</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/cross_section_parts.py</name>
    <message>
      <source>Treated soil</source>
      <translation>改良土</translation>
    </message>
    <message>
      <source>Firm base</source>
      <translation>基盤</translation>
    </message>
    <message>
      <source>{soil} (assumed): {figures}</source>
      <translation>{soil}（仮定値）：{figures}</translation>
    </message>
    <message>
      <source>{soil}: {figures}</source>
      <translation>{soil}：{figures}</translation>
    </message>
    <message>
      <source>Soil</source>
      <translation>土層</translation>
    </message>
    <message>
      <source>Water</source>
      <translation>水</translation>
    </message>
    <message>
      <source>Design level</source>
      <translation>設計水位</translation>
    </message>
    <message>
      <source>Phreatic line</source>
      <translation>浸潤線</translation>
    </message>
    <message>
      <source>Head in the aquifer</source>
      <translation>透水層の水頭</translation>
    </message>
    <message>
      <source>Berm</source>
      <translation>腹付工</translation>
    </message>
    <message>
      <source>Wall</source>
      <translation>直立壁</translation>
    </message>
    <message>
      <source>Reinforcement, {force} kN/m</source>
      <translation>補強材 {force} kN/m</translation>
    </message>
    <message>
      <source>Anchored facing, {force} kN/m</source>
      <translation>根入れ式法面保護工 {force} kN/m</translation>
    </message>
    <message>
      <source>Surcharge, {load} kPa</source>
      <translation>上載荷重 {load} kPa</translation>
    </message>
    <message>
      <source>Cover: {kind}</source>
      <translation>被覆工：{kind}</translation>
    </message>
    <message>
      <source>Toe drain, {length} m</source>
      <translation>ドレーン工 {length} m</translation>
    </message>
    <message>
      <source>Proposed outline</source>
      <translation>対策後の形状</translation>
    </message>
    <message>
      <source>Proposed: {work}</source>
      <translation>対策案：{work}</translation>
    </message>
    <message>
      <source>Crest {level} m</source>
      <translation>天端高 {level} m</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/fl_plot.py</name>
    <message>
      <source>FL, level 1</source>
      <translation>FL（レベル1）</translation>
    </message>
    <message>
      <source>FL, level 2 type I</source>
      <translation>FL（レベル2 タイプI）</translation>
    </message>
    <message>
      <source>FL, level 2 type II</source>
      <translation>FL（レベル2 タイプII）</translation>
    </message>
    <message>
      <source>{motion}: PL {pl:.1f}</source>
      <translation>{motion}：PL {pl:.1f}</translation>
    </message>
    <message>
      <source>{motion}: PL {pl:.1f} (covered by the verdict)</source>
      <translation>{motion}：PL {pl:.1f}（判定の対象）</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/flood_steps.py</name>
    <message>
      <source>After {hours} h, water at {level} m</source>
      <translation>{hours} 時間後、水位 {level} m</translation>
    </message>
    <message>
      <source>Steady, water at {level} m</source>
      <translation>定常状態、水位 {level} m</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/ground_profile.py</name>
    <message>
      <source>Not known</source>
      <translation>不明</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/ground_works.py</name>
    <message>
      <source>Cut-off wall, {depth:g} m</source>
      <translation>川表遮水工 {depth:g} m</translation>
    </message>
    <message>
      <source>Riverside blanket, {width:g} m</source>
      <translation>ブランケット工 {width:g} m</translation>
    </message>
    <message>
      <source>Relief wells, every {spacing:g} m</source>
      <translation>リリーフウェル {spacing:g} m間隔</translation>
    </message>
    <message>
      <source>Densified to N = {n:g}</source>
      <translation>締固め改良 N = {n:g}</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/log_columns.py</name>
    <message>
      <source>Fill</source>
      <translation>堤体</translation>
    </message>
    <message>
      <source>Gravel</source>
      <translation>礫</translation>
    </message>
    <message>
      <source>Sand</source>
      <translation>砂</translation>
    </message>
    <message>
      <source>Silt</source>
      <translation>シルト</translation>
    </message>
    <message>
      <source>Clay</source>
      <translation>粘土</translation>
    </message>
    <message>
      <source>Peat or organic soil</source>
      <translation>泥炭・有機質土</translation>
    </message>
    <message>
      <source>Rock</source>
      <translation>岩盤</translation>
    </message>
    <message>
      <source>Topsoil or mixed soil</source>
      <translation>表土・混合土</translation>
    </message>
    <message>
      <source>Soil of unknown type</source>
      <translation>土質不明</translation>
    </message>
    <message>
      <source>SPT N, from 0 to 50</source>
      <translation>N値（0〜50）</translation>
    </message>
    <message>
      <source>Water in the hole</source>
      <translation>孔内水位</translation>
    </message>
    <message>
      <source>{name}, {distance:.0f} m away</source>
      <translation>{name}（距離 {distance:.0f} m）</translation>
    </message>
    <message>
      <source>{name} (governs), {distance:.0f} m away</source>
      <translation>{name}（採用、距離 {distance:.0f} m）</translation>
    </message>
    <message>
      <source>Log: {soil}</source>
      <translation>柱状図：{soil}</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/long_profile.py</name>
    <message>
      <source>Level (m)</source>
      <translation>標高（m）</translation>
    </message>
    <message>
      <source>Limit level</source>
      <translation>限界水位</translation>
    </message>
    <message>
      <source>Crest</source>
      <translation>天端</translation>
    </message>
    <message>
      <source>Safety factor</source>
      <translation>安全率</translation>
    </message>
    <message>
      <source>Water slope slip, worst case</source>
      <translation>表法すべり（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Land slope slip, worst case</source>
      <translation>裏法すべり（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Governing check</source>
      <translation>決定要因の照査項目</translation>
    </message>
    <message>
      <source>Required for the governing check</source>
      <translation>決定要因の照査項目の所要値</translation>
    </message>
    <message>
      <source>Robustness margin (m)</source>
      <translation>粘り強さの余裕度（m）</translation>
    </message>
    <message>
      <source>Ground (m)</source>
      <translation>地層（m）</translation>
    </message>
    <message>
      <source>Not assessed</source>
      <translation>未評価</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/notation.py</name>
    <message>
      <source>Kilometre post</source>
      <translation>距離標</translation>
    </message>
    <message>
      <source>Chainage (m)</source>
      <translation>追加距離（m）</translation>
    </message>
    <message>
      <source>Chainage</source>
      <translation>追加距離</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}～{high}</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/scene.py</name>
    <message>
      <source>{case}, kh = {kh}</source>
      <translation>{case}、kh = {kh}</translation>
    </message>
    <message>
      <source>{check}: {value}, required {required}, {verdict}</source>
      <translation>{check}：{value}、所要値 {required}、{verdict}</translation>
    </message>
    <message>
      <source>This station cannot pass, whatever its factors: {reason}</source>
      <translation>この断面は安全率によらず適合になりません：{reason}</translation>
    </message>
    <message>
      <source>; </source>
      <translation>、</translation>
    </message>
    <message>
      <source>Not assessed: {reason}</source>
      <translation>未評価：{reason}</translation>
    </message>
    <message>
      <source>, </source>
      <translation>、</translation>
    </message>
  </context>
  <context>
    <name>screening/drawing/seepage_parts.py</name>
    <message>
      <source>Total head, every {step} m</source>
      <translation>全水頭（{step} m 間隔）</translation>
    </message>
  </context>
  <context>
    <name>screening/flags.py</name>
    <message>
      <source>DEM too coarse for this levee</source>
      <translation>この堤防にはDEMが粗すぎる</translation>
    </message>
    <message>
      <source>DEM resampled from larger cells</source>
      <translation>粗いセルから再サンプリングされたDEM</translation>
    </message>
    <message>
      <source>DEM heights rounded too coarsely</source>
      <translation>DEMの標高の刻みが粗い</translation>
    </message>
    <message>
      <source>DEM heights may not be in metres</source>
      <translation>DEMの標高がメートル単位でない可能性</translation>
    </message>
    <message>
      <source>Undeclared nodata of 0 or −1 in the DEM</source>
      <translation>DEMに未設定の欠測値（0 または −1）</translation>
    </message>
    <message>
      <source>DEM mixes height datums</source>
      <translation>DEMに標高の基準が混在</translation>
    </message>
    <message>
      <source>Water slope not in the data</source>
      <translation>表法がデータに含まれない</translation>
    </message>
    <message>
      <source>Land slope not in the data</source>
      <translation>裏法がデータに含まれない</translation>
    </message>
    <message>
      <source>Ground falls out of sight near the levee</source>
      <translation>堤防近くの地盤が下ったままデータ範囲外へ続く</translation>
    </message>
    <message>
      <source>Crest too low between the stations</source>
      <translation>断面間で天端高が不足</translation>
    </message>
    <message>
      <source>Levee much narrower between the stations</source>
      <translation>測点間で堤体が著しく細い</translation>
    </message>
    <message>
      <source>No terrain data on the crest between the stations</source>
      <translation>断面間の天端に地形データがない</translation>
    </message>
    <message>
      <source>A building or wall hides the land toe</source>
      <translation>建物や壁で裏法尻が隠れている</translation>
    </message>
    <message>
      <source>Heights assumed to be metres on a map in feet</source>
      <translation>座標はフィートだが標高はメートルと仮定</translation>
    </message>
    <message>
      <source>Bed not seen: ground assumed at the water's edge level</source>
      <translation>水底が不明：地盤高を水際の標高と仮定</translation>
    </message>
    <message>
      <source>Ground behind the levee partly assumed</source>
      <translation>背後の地盤高を一部仮定</translation>
    </message>
    <message>
      <source>Small gap in the data bridged</source>
      <translation>小さな欠測を補間</translation>
    </message>
    <message>
      <source>Unlike its neighbours: ramp, building or bridge?</source>
      <translation>前後の断面と異なる：坂路・建物・橋梁の可能性</translation>
    </message>
    <message>
      <source>Crest sag: overflow concentrates here</source>
      <translation>天端の低い箇所：越水が集中する</translation>
    </message>
    <message>
      <source>Sharp corner: overflow concentrates here</source>
      <translation>急な屈曲部：越水が集中する</translation>
    </message>
    <message>
      <source>Highest section of the embankment</source>
      <translation>堤体の最大断面</translation>
    </message>
    <message>
      <source>No surveyed section near</source>
      <translation>近くに測量断面がない</translation>
    </message>
    <message>
      <source>Skewed survey, squared to the line</source>
      <translation>斜めの測量断面を直角方向に補正</translation>
    </message>
    <message>
      <source>Survey taken to run from water to land</source>
      <translation>測量断面は水側から陸側への向きと仮定</translation>
    </message>
    <message>
      <source>Bank of the river section inferred</source>
      <translation>河川横断の左右岸を推定</translation>
    </message>
    <message>
      <source>Not sure which rise of the section is the levee</source>
      <translation>断面のどの高まりが堤防か不確か</translation>
    </message>
    <message>
      <source>A surveyed level seems mistyped</source>
      <translation>横断測量の標高に誤記の疑い</translation>
    </message>
    <message>
      <source>A surveyed section here was left out</source>
      <translation>この位置の測量断面を除外</translation>
    </message>
    <message>
      <source>Level far from the terrain: check datum and unit</source>
      <translation>水位が地形とかけ離れている：基準面と単位を要確認</translation>
    </message>
    <message>
      <source>Water side uncertain</source>
      <translation>水側が不確か</translation>
    </message>
    <message>
      <source>No water side given: the left was guessed</source>
      <translation>水側が未指定（左と仮定）</translation>
    </message>
    <message>
      <source>Water side contradicts a neighbouring line, or the bank</source>
      <translation>水側が隣接する線または左右岸と矛盾</translation>
    </message>
    <message>
      <source>A level that may apply here could not be used</source>
      <translation>この地点に関わる可能性のある水位を使用できない</translation>
    </message>
    <message>
      <source>The levels that were given do not cover this station</source>
      <translation>指定した水位データがこの断面を含まない</translation>
    </message>
    <message>
      <source>Section or level placed by an uncertain chainage</source>
      <translation>断面・水位の配置に用いた距離が不確か</translation>
    </message>
    <message>
      <source>A zone could not be placed</source>
      <translation>配置できないゾーンがある</translation>
    </message>
    <message>
      <source>A misnamed field was not read</source>
      <translation>名前の異なるフィールドを未読込</translation>
    </message>
    <message>
      <source>A zone between the stations was not assessed</source>
      <translation>断面間にあるゾーンは未評価</translation>
    </message>
    <message>
      <source>Level taken from the next source</source>
      <translation>水位は次の優先順位の値を使用</translation>
    </message>
    <message>
      <source>Level carried past the last point</source>
      <translation>端の水位点の値を延長して使用</translation>
    </message>
    <message>
      <source>Level read far from the levee</source>
      <translation>堤防から離れた位置の水位を使用</translation>
    </message>
    <message>
      <source>Drawn against its neighbours: their water side was taken</source>
      <translation>逆向きの線（水側は接続する線に合わせた）</translation>
    </message>
    <message>
      <source>Water side taken from the next source</source>
      <translation>水側は次の優先順位の値を使用</translation>
    </message>
    <message>
      <source>Chainage counted from the line's start</source>
      <translation>追加距離はラインの始点から計測</translation>
    </message>
    <message>
      <source>Zones overlap: the smallest prevails</source>
      <translation>ゾーンが重複：最小のものを優先</translation>
    </message>
    <message>
      <source>Corrected by an engineer</source>
      <translation>技術者による修正あり</translation>
    </message>
    <message>
      <source>Holds only with its corrected toes or shoulders</source>
      <translation>法尻・法肩を修正した場合にのみ満足</translation>
    </message>
    <message>
      <source>A correction here could not be used</source>
      <translation>適用できない修正がある</translation>
    </message>
    <message>
      <source>A correction could not be placed</source>
      <translation>位置を決められない修正がある</translation>
    </message>
    <message>
      <source>The ground is assumed</source>
      <translation>地盤を仮定している</translation>
    </message>
    <message>
      <source>A cohesion that may be undrained is given without its friction angle</source>
      <translation>非排水強度の可能性がある粘着力に、内部摩擦角の指定がない</translation>
    </message>
    <message>
      <source>Soil strengths are assumed</source>
      <translation>土の強度は仮定値</translation>
    </message>
    <message>
      <source>Soil strengths come from SPT N values</source>
      <translation>土の強度はN値から推定</translation>
    </message>
    <message>
      <source>A thin layer or rock has typical strengths</source>
      <translation>薄層または岩に一般的な強度を使用</translation>
    </message>
    <message>
      <source>The ground's soil type is unknown: it could be sand</source>
      <translation>基礎地盤の土質が不明（砂の可能性）</translation>
    </message>
    <message>
      <source>A soil's name could not be classed</source>
      <translation>土質名を分類できない</translation>
    </message>
    <message>
      <source>Soft clay taken as undrained, by its N value</source>
      <translation>軟弱粘性土にN値による非排水強度を採用</translation>
    </message>
    <message>
      <source>No borehole near</source>
      <translation>近くにボーリングがない</translation>
    </message>
    <message>
      <source>The borehole ends too high</source>
      <translation>ボーリングの深さが不足</translation>
    </message>
    <message>
      <source>The borehole starts well below the land toe</source>
      <translation>孔口が裏法尻よりかなり低い</translation>
    </message>
    <message>
      <source>A borehole's collar disagrees with the terrain</source>
      <translation>孔口標高が地形と合わない</translation>
    </message>
    <message>
      <source>A borehole's collar level was taken from the terrain</source>
      <translation>孔口標高を地形から取得</translation>
    </message>
    <message>
      <source>Other checks fail with another borehole</source>
      <translation>別のボーリングでは他の照査項目もNG</translation>
    </message>
    <message>
      <source>No rows in the table of foundation layers</source>
      <translation>地層表に該当する行がない</translation>
    </message>
    <message>
      <source>Minimum slip depth is over half the levee's height</source>
      <translation>最小すべり深さが堤高の半分を超えている</translation>
    </message>
    <message>
      <source>Spencer's method did not converge on the weakest circles</source>
      <translation>最も危険な円弧でスペンサー法が収束しない</translation>
    </message>
    <message>
      <source>Slip reaches the assumed depth of firm ground</source>
      <translation>すべり面が仮定した基盤の深さに達する</translation>
    </message>
    <message>
      <source>Circles pass, but a non-circular slip fails</source>
      <translation>円弧すべりは満足するが、非円弧すべりで不足</translation>
    </message>
    <message>
      <source>The ground liquefies</source>
      <translation>地盤が液状化する</translation>
    </message>
    <message>
      <source>Fines assumed: a grading test would decide liquefaction</source>
      <translation>細粒分含有率は仮定値（液状化の有無は粒度試験で確定できる）</translation>
    </message>
    <message>
      <source>Slides without shaking, so the displacement has no bound</source>
      <translation>地震動がなくてもすべるため、変位に上限がない</translation>
    </message>
    <message>
      <source>Seepage solved for an endless flood and rain</source>
      <translation>洪水と降雨が継続する定常状態で浸透流を解析</translation>
    </message>
    <message>
      <source>Core only partly described</source>
      <translation>遮水性ゾーンの諸元が不足</translation>
    </message>
    <message>
      <source>The ditch cuts through the blanket</source>
      <translation>水路が被覆土層を貫通している</translation>
    </message>
    <message>
      <source>Measured phreatic level is outside the levee</source>
      <translation>実測浸潤線の標高が堤体の外にある</translation>
    </message>
    <message>
      <source>Overflow deeper than this cover was tested under</source>
      <translation>越流水深がこの被覆工の実験範囲を超える</translation>
    </message>
    <message>
      <source>Scour protection at the toe is too small or not given</source>
      <translation>法尻保護工が小さすぎるか未入力</translation>
    </message>
    <message>
      <source>Soil bags outside the pond manual count as bare soil</source>
      <translation>ため池の技術資料の範囲外の土のうは裸地として扱う</translation>
    </message>
    <message>
      <source>Armour not fully described: margin no higher than for bare soil</source>
      <translation>被覆工の諸元が不足：余裕度は裸地の値が上限</translation>
    </message>
    <message>
      <source>The armour is not tied together, so it counts as bare soil</source>
      <translation>被覆工が連結されていないため裸地として扱う</translation>
    </message>
    <message>
      <source>Blocks would slide but for the toe block</source>
      <translation>法留工がなければブロックは滑動する</translation>
    </message>
    <message>
      <source>Steeper than 1:2, outside the block method</source>
      <translation>1:2より急で、ブロック照査法の適用範囲外</translation>
    </message>
    <message>
      <source>Over 821 kg/m², outside the block method</source>
      <translation>821 kg/m²を超え、ブロック照査法の適用範囲外</translation>
    </message>
    <message>
      <source>Lift or roughness of the blocks assumed</source>
      <translation>ブロックの揚力係数または粗度は仮定値</translation>
    </message>
    <message>
      <source>Friction alone does not hold the facing</source>
      <translation>摩擦だけでは法面保護工を保持できない</translation>
    </message>
    <message>
      <source>The facing slides, and nothing that holds it is given</source>
      <translation>法面保護工が滑動するが、支える構造の入力がない</translation>
    </message>
    <message>
      <source>Only one slope is reinforced, where the manual has both</source>
      <translation>補強は片側の法面のみ（マニュアルでは両側）</translation>
    </message>
    <message>
      <source>Wall's base level taken from the DEM</source>
      <translation>直立壁の底面高はDEMから取得</translation>
    </message>
    <message>
      <source>Base friction derived from the soils</source>
      <translation>底面の摩擦係数は土質定数から算定</translation>
    </message>
    <message>
      <source>Bearing capacity derived from the soils</source>
      <translation>支持力は土質定数から算定</translation>
    </message>
    <message>
      <source>Rubble strength assumed</source>
      <translation>割石の強度は仮定値</translation>
    </message>
    <message>
      <source>Rubble berm under a third of the wall's height: left out of the margin</source>
      <translation>腹付工が壁高の1/3未満：余裕度には見込まない</translation>
    </message>
    <message>
      <source>The parapet holds back water, or stands very high</source>
      <translation>パラペットが水圧を受ける、または高すぎる</translation>
    </message>
    <message>
      <source>No design discharge: the least freeboard and crest width apply</source>
      <translation>計画高水流量が未入力のため、最小の余裕高と天端幅を適用</translation>
    </message>
    <message>
      <source>No building history: the least factor applies in a flood</source>
      <translation>築堤履歴が未入力のため、洪水時は最小の所要安全率を適用</translation>
    </message>
    <message>
      <source>Full water level is above the design level</source>
      <translation>常時満水位が設計水位より高い</translation>
    </message>
    <message>
      <source>15 m or higher: beyond the pond manual</source>
      <translation>堤高15 m以上：ため池マニュアルの適用範囲外</translation>
    </message>
    <message>
      <source>Wave run-up taken as 1 m or less</source>
      <translation>波の打上げ高さを1 m以下と仮定</translation>
    </message>
    <message>
      <source>Overflow-tolerant crest above an unprotected slope</source>
      <translation>越流許容型の天端だが法面が保護されていない</translation>
    </message>
    <message>
      <source>Steeper than 1:0.6: needs designing as a reinforced wall</source>
      <translation>1:0.6より急：補強土壁としての設計が必要</translation>
    </message>
    <message>
      <source>No layout of this geotextile holds every circle</source>
      <translation>このジオテキスタイルではどの配置でも安定しない円弧がある</translation>
    </message>
    <message>
      <source>The levee is too narrow to anchor every sheet</source>
      <translation>堤体の幅が狭く、定着長を確保できない層がある</translation>
    </message>
    <message>
      <source>An optional check lacks data</source>
      <translation>任意の照査項目のデータが不足</translation>
    </message>
    <message>
      <source>A limit is unknown, so the margin may be smaller</source>
      <translation>不明な限界水位があるため、余裕度はこれより小さい可能性があります</translation>
    </message>
    <message>
      <source>Margin reached the search cap</source>
      <translation>余裕度が探索上限に到達</translation>
    </message>
  </context>
  <context>
    <name>screening/geodata/correction_lines.py</name>
    <message>
      <source>its kind is not water toe, water shoulder, land shoulder, land toe or exclude</source>
      <translation>種別が表法尻、表法肩、裏法肩、裏法尻、除外のいずれでもない</translation>
    </message>
    <message>
      <source>it has no position on the map</source>
      <translation>地図上の位置がない</translation>
    </message>
    <message>
      <source>it lies too far from the centreline</source>
      <translation>中心線から離れすぎている</translation>
    </message>
    <message>
      <source>no section crosses it</source>
      <translation>交差する横断面がない</translation>
    </message>
    <message>
      <source>“{layer}” is not a layer of corrections, as it has no field named kind. Its fields are: {fields}.</source>
      <translation>「{layer}」にはkind（種別）フィールドがないため、修正のレイヤとして使えません。このレイヤのフィールド：{fields}。</translation>
    </message>
    <message>
      <source>{place} is an area. Draw corrections as lines along the levee.</source>
      <translation>{place}はポリゴンです。修正は堤防に沿ったラインで描いてください。</translation>
    </message>
  </context>
  <context>
    <name>screening/geodata/features.py</name>
    <message>
      <source>More warnings of that kind are left out.</source>
      <translation>同種の警告は以降省略します。</translation>
    </message>
    <message>
      <source>“{layer}”, feature {id}</source>
      <translation>「{layer}」の地物{id}</translation>
    </message>
    <message>
      <source>The coordinates of “{layer}” do not fit its CRS, as when metres are labelled as degrees. Assign the CRS that it was made in.</source>
      <translation>「{layer}」の座標がCRSに合いません（メートルの座標に経緯度のCRSを設定した場合など）。作成時のCRSを設定してください。</translation>
    </message>
    <message>
      <source>“{layer}” has no field “{field}”. Choose one of: {fields}.</source>
      <translation>「{layer}」にフィールド「{field}」がありません。次から選んでください：{fields}。</translation>
    </message>
    <message>
      <source>“{layer}” has no points. Choose a point layer, or clear its selection.</source>
      <translation>「{layer}」にポイントがありません。ポイントレイヤを選ぶか、選択を解除してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/geodata/local_frames.py</name>
    <message>
      <source>“{layer}” has no coordinate reference system (CRS), so its distances are unknown. Assign the one it was made in: in QGIS under Layer Properties &gt; Source, or on the command line with --crs.</source>
      <translation>「{layer}」には座標参照系（CRS）がなく、距離を求められません。作成時のCRSを、QGISではレイヤプロパティ &gt; ソースで、コマンドラインでは--crsで設定してください。</translation>
    </message>
    <message>
      <source>The CRS of “{layer}” cannot be related to that of the other layers. Assign the CRS that it was made in.</source>
      <translation>「{layer}」のCRSを他のレイヤのCRSに変換できません。作成時のCRSを設定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/geodata/rasters.py</name>
    <message>
      <source>“{layer}” gives its unit as “{unit}”, which is not a known unit of height. Check that it is the right raster, and name the unit in the setting {name}.</source>
      <translation>「{layer}」の単位「{unit}」は、高さの単位として認識できません。正しいラスタか確認し、設定項目{name}で単位を指定してください。</translation>
    </message>
    <message>
      <source>“{layer}” has cells of no size. Georeference it, or export it again.</source>
      <translation>「{layer}」のセルに大きさがありません。ジオリファレンスするか、再度エクスポートしてください。</translation>
    </message>
  </context>
  <context>
    <name>screening/ground/boreholes.py</name>
    <message>
      <source>No datum stated: JGD2011 assumed</source>
      <translation>測地系の記載なし：JGD2011と仮定</translation>
    </message>
    <message>
      <source>Position converted from the Tokyo datum</source>
      <translation>位置を日本測地系（旧測地系）から変換</translation>
    </message>
    <message>
      <source>No collar elevation</source>
      <translation>孔口標高なし</translation>
    </message>
    <message>
      <source>Inclined hole</source>
      <translation>斜めボーリング</translation>
    </message>
    <message>
      <source>Log cut short where its depths stop increasing</source>
      <translation>深度の順序が乱れる位置で柱状図を打ち切り</translation>
    </message>
    <message>
      <source>Penetration seems to be in cm, so blows are taken as N</source>
      <translation>貫入量がcm単位とみられるため打撃回数をN値とした</translation>
    </message>
    <message>
      <source>An implausible permeability was left out</source>
      <translation>不自然な透水係数を除外</translation>
    </message>
  </context>
  <context>
    <name>screening/ground/log_tables.py</name>
    <message>
      <source>Borehole</source>
      <translation>ボーリング</translation>
    </message>
    <message>
      <source>Collar elevation</source>
      <translation>孔口標高</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>深度</translation>
    </message>
    <message>
      <source>Groundwater below the collar</source>
      <translation>孔内水位（孔口からの深さ）</translation>
    </message>
    <message>
      <source>Angle from the vertical</source>
      <translation>鉛直からの角度</translation>
    </message>
    <message>
      <source>Doubts about the log</source>
      <translation>柱状図の注意点</translation>
    </message>
    <message>
      <source>Source file</source>
      <translation>元のファイル</translation>
    </message>
    <message>
      <source>Logged layers</source>
      <translation>柱状図の土層</translation>
    </message>
    <message>
      <source>Top depth</source>
      <translation>上端深度</translation>
    </message>
    <message>
      <source>Bottom depth</source>
      <translation>下端深度</translation>
    </message>
    <message>
      <source>Soil as logged</source>
      <translation>柱状図の土質名</translation>
    </message>
    <message>
      <source>Soil symbol</source>
      <translation>土質記号</translation>
    </message>
    <message>
      <source>Layer name</source>
      <translation>地層名</translation>
    </message>
    <message>
      <source>SPT N</source>
      <translation>N値</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>粘着力</translation>
    </message>
    <message>
      <source>Friction angle</source>
      <translation>内部摩擦角</translation>
    </message>
    <message>
      <source>Unit weight</source>
      <translation>単位体積重量</translation>
    </message>
    <message>
      <source>Saturated weight</source>
      <translation>飽和単位体積重量</translation>
    </message>
    <message>
      <source>Strength gain</source>
      <translation>強度増加率</translation>
    </message>
    <message>
      <source>Excess pore-pressure ratio</source>
      <translation>過剰間隙水圧比</translation>
    </message>
    <message>
      <source>Permeability</source>
      <translation>透水係数</translation>
    </message>
    <message>
      <source>Fines</source>
      <translation>細粒分含有率</translation>
    </message>
    <message>
      <source>Plasticity index</source>
      <translation>塑性指数</translation>
    </message>
    <message>
      <source>Penetration tests</source>
      <translation>標準貫入試験</translation>
    </message>
    <message>
      <source>Stations assessed with it</source>
      <translation>照査に使用した断面数</translation>
    </message>
    <message>
      <source>Nearest of those stations</source>
      <translation>そのうち最寄りの断面</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>堤防</translation>
    </message>
    <message>
      <source>Offset towards the land</source>
      <translation>堤内側への離れ</translation>
    </message>
    <message>
      <source>Collar elevation used</source>
      <translation>採用した孔口標高</translation>
    </message>
    <message>
      <source>Flags</source>
      <translation>注意事項</translation>
    </message>
  </context>
  <context>
    <name>screening/ground/soil_types.py</name>
    <message>
      <source>Silty or clayey gravel</source>
      <translation>細粒分質礫</translation>
    </message>
    <message>
      <source>Coarse sand</source>
      <translation>粗砂</translation>
    </message>
    <message>
      <source>Gravelly sand</source>
      <translation>礫質砂</translation>
    </message>
    <message>
      <source>Medium sand</source>
      <translation>中砂</translation>
    </message>
    <message>
      <source>Fine sand</source>
      <translation>細砂</translation>
    </message>
    <message>
      <source>Sand with some silt or clay</source>
      <translation>細粒分まじり砂</translation>
    </message>
    <message>
      <source>Silty or clayey sand</source>
      <translation>細粒分質砂</translation>
    </message>
    <message>
      <source>Sandy silt</source>
      <translation>砂質シルト</translation>
    </message>
    <message>
      <source>Cohesive soil</source>
      <translation>粘性土</translation>
    </message>
    <message>
      <source>Soft clay</source>
      <translation>軟弱粘土</translation>
    </message>
    <message>
      <source>Organic silt or clay</source>
      <translation>有機質シルト・粘土</translation>
    </message>
    <message>
      <source>Peat</source>
      <translation>泥炭・腐植土</translation>
    </message>
    <message>
      <source>Sand and fine soil, interbedded</source>
      <translation>砂質土と粘性土の互層</translation>
    </message>
    <message>
      <source>Talus or mixed soil</source>
      <translation>崖錐・混合土</translation>
    </message>
    <message>
      <source>Topsoil</source>
      <translation>表土</translation>
    </message>
    <message>
      <source>Fill of unknown soil</source>
      <translation>盛土（土質不明）</translation>
    </message>
    <message>
      <source>Pavement</source>
      <translation>舗装</translation>
    </message>
    <message>
      <source>Weathered rock</source>
      <translation>風化岩</translation>
    </message>
  </context>
  <context>
    <name>screening/late_settings.py</name>
    <message>
      <source>{name} was used when the section was cut. To change it, screen the levee again.</source>
      <translation>{name}は断面の作成時に使われる設定です。変更するには、スクリーニングをやり直してください。</translation>
    </message>
    <message>
      <source>{name} would have no effect, as this station has a table of layers. Change its layers instead.</source>
      <translation>この断面には地層表があるため、{name}は反映されません。地層の値を変更してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/__init__.py</name>
    <message>
      <source>Job, loads and slip analysis</source>
      <translation>全般・荷重・すべり解析</translation>
    </message>
    <message>
      <source>Lines and terrain</source>
      <translation>中心線と地形</translation>
    </message>
    <message>
      <source>River levees</source>
      <translation>河川堤防</translation>
    </message>
    <message>
      <source>Soils</source>
      <translation>土質定数</translation>
    </message>
    <message>
      <source>Seepage and uplift</source>
      <translation>浸透と盤ぶくれ</translation>
    </message>
    <message>
      <source>Liquefaction</source>
      <translation>液状化</translation>
    </message>
    <message>
      <source>Overflow</source>
      <translation>越水</translation>
    </message>
    <message>
      <source>Facings</source>
      <translation>法面保護工</translation>
    </message>
    <message>
      <source>Tsunami</source>
      <translation>津波</translation>
    </message>
    <message>
      <source>Geotextile and treated soil</source>
      <translation>ジオテキスタイルと改良土</translation>
    </message>
    <message>
      <source>Upright walls</source>
      <translation>直立壁</translation>
    </message>
    <message>
      <source>Ponds</source>
      <translation>ため池</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/anchors.py</name>
    <message>
      <source>The level length of facing that is buried under the crest.</source>
      <translation>天端の下に埋め込む法面保護工の水平長さ。</translation>
    </message>
    <message>
      <source>The level length of facing that is buried beyond the toe.</source>
      <translation>法尻の先に埋め込む法面保護工の水平長さ。</translation>
    </message>
    <message>
      <source>The depth of soil over both anchorages.</source>
      <translation>上下の根入れ部を覆う土の厚さ。</translation>
    </message>
    <message>
      <source>Allowable, along the slope. A fabric form 100 mm thick has 179 kN/m.</source>
      <translation>法面方向の許容値。厚さ100 mmの布製型枠では179 kN/m。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/coast.py</name>
    <message>
      <source>Under a sea dike or wall. Left empty, it follows from the soils.</source>
      <translation>海岸堤防または直立壁の底面の値。空欄の場合は土質定数から求めます。</translation>
    </message>
    <message>
      <source>Under a sea dike. Left empty, none if μ is given, and else the soil's cohesion.</source>
      <translation>海岸堤防の底面の値。空欄の場合、μの指定があれば0、なければ土の粘着力とします。</translation>
    </message>
    <message>
      <source>Left empty, it follows from the foundation soils by Meyerhof's formula.</source>
      <translation>空欄の場合は、基礎地盤の土質定数からMeyerhofの式で求めます。</translation>
    </message>
    <message>
      <source>The width that carries a sea dike. Left empty, the crest spread down at 30°.</source>
      <translation>海岸堤防を支える幅。空欄の場合は、天端から30°で分散させた幅とします。</translation>
    </message>
    <message>
      <source>What the blocks and crest slab weigh beyond the fill that they replace.</source>
      <translation>ブロックと天端コンクリートの重量から、置き換わる盛土の重量を引いた値。</translation>
    </message>
    <message>
      <source>On the hydrostatic pressure of the design tsunami and of overflow.</source>
      <translation>設計津波時と越流時の静水圧に乗じます。</translation>
    </message>
    <message>
      <source>The pressure head of a bore at still water level, over its height.</source>
      <translation>静水面での段波の圧力水頭と段波波高の比。</translation>
    </message>
    <message>
      <source>The share of the overflow's weight that presses on the crest.</source>
      <translation>越流水の重量のうち、天端に作用する割合。</translation>
    </message>
    <message>
      <source>At the water toe. Left empty, up to the low water level if given, and else 1 m.</source>
      <translation>表法尻での水深。空欄の場合、平水位の指定があればそこまで、なければ1 mとします。</translation>
    </message>
    <message>
      <source>The bore's workings are shown at this height. Left empty, at its limit.</source>
      <translation>段波の計算内訳をこの波高で示します。空欄の場合は限界の波高で示します。</translation>
    </message>
    <message>
      <source>Tsunami overflow's workings are shown at this level. Left empty, at its limit.</source>
      <translation>津波越流の計算内訳をこの水位で示します。空欄の場合は限界水位で示します。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/facing.py</name>
    <message>
      <source>Protection against waves, which is checked for sliding down the slope.</source>
      <translation>波浪に対する保護工。法面に沿う滑動を照査します。</translation>
    </message>
    <message>
      <source>The slope that the facing lies on.</source>
      <translation>法面保護工のある法面。</translation>
    </message>
    <message>
      <source>In air, a square metre of slope. Blocks 120 mm thick weigh 2.72 kPa.</source>
      <translation>法面1 m²あたりの気中重量。厚さ120 mmのブロックでは2.72 kPa。</translation>
    </message>
    <message>
      <source>On the soil, for the footing and apron too. Left empty, tan φ of the fill, at most 0.57.</source>
      <translation>土との摩擦係数で、基礎工と垂れ部にも使います。空欄の場合は堤体のtan φ（上限0.57）とします。</translation>
    </message>
    <message>
      <source>Down the slope. Left empty, the facing reaches from shoulder to toe.</source>
      <translation>法面に沿う長さ。空欄の場合は法肩から法尻までとします。</translation>
    </message>
    <message>
      <source>Of the concrete footing below the facing.</source>
      <translation>法面保護工の下端にあるコンクリート基礎工の寸法。</translation>
    </message>
    <message>
      <source>Of the soil in front. Give 0 where that has been scoured away.</source>
      <translation>前面の土の値。洗掘されている場合は0とします。</translation>
    </message>
    <message>
      <source>How far a fabric form or mat runs on, level, beyond the toe.</source>
      <translation>布製型枠やマットを法尻の先へ水平に延ばす長さ。</translation>
    </message>
    <message>
      <source>What the pins of a mat or fabric form hold along the slope, a metre of levee.</source>
      <translation>マットや布製型枠のピンが法面方向に負担する、堤防延長1 mあたりの力。</translation>
    </message>
    <message>
      <source>For sliding of the facing and of what holds it, with and without kh.</source>
      <translation>法面保護工とそれを支える構造の滑動に対する値。khの有無の両方に使います。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/general.py</name>
    <message>
      <source>Chooses the load cases, checks and presets.</source>
      <translation>荷重ケース、照査項目、既定値を決めます。</translation>
    </message>
    <message>
      <source>Distance between stations, in true metres along the line.</source>
      <translation>ラインに沿う実距離（m）での断面の間隔。</translation>
    </message>
    <message>
      <source>The side the water is on, seen along the line as it is drawn. Or name the river bank that the levee is on, seen downstream.</source>
      <translation>線の進行方向に向かって水のある側。または、下流に向かって見た左岸・右岸の別。</translation>
    </message>
    <message>
      <source>Whether the line is drawn with the river's flow or against it. Left empty, it follows from falling levels or from kilometre posts.</source>
      <translation>線が下流向き・上流向きのどちらに描かれているか。空欄の場合は、水位の縦断勾配または距離標から判定します。</translation>
    </message>
    <message>
      <source>Design flood or tsunami level, on the DEM's datum.</source>
      <translation>設計洪水位または設計津波水位。DEMと同じ基準面で指定します。</translation>
    </message>
    <message>
      <source>A DEM cannot resolve an upright wall, so its dimensions come from parameters.</source>
      <translation>直立壁はDEMでは表現できないため、寸法はパラメータで指定します。</translation>
    </message>
    <message>
      <source>What protects the land slope from overflow.</source>
      <translation>越水から裏法を保護するもの。</translation>
    </message>
    <message>
      <source>How far above the crest the search for the robustness margin goes.</source>
      <translation>粘り強さの余裕度を、天端からどの高さまで探索するか。</translation>
    </message>
    <message>
      <source>Fresh or sea water.</source>
      <translation>淡水または海水の値。</translation>
    </message>
    <message>
      <source>Traffic or snow on the crest. It acts in every slip case but the earthquakes.</source>
      <translation>天端の交通荷重や積雪荷重。地震時を除くすべてのすべり解析に作用させます。</translation>
    </message>
    <message>
      <source>Left empty, it follows from the seismic zone and ground type.</source>
      <translation>空欄の場合は、地域区分と地盤種別から求めます。</translation>
    </message>
    <message>
      <source>Zone A, B or C, with factors 1.0, 0.85 and 0.7. For ponds: strong, medium, weak.</source>
      <translation>A、B、C地域の補正係数は1.0、0.85、0.7。ため池では強震帯、中震帯、弱震帯。</translation>
    </message>
    <message>
      <source>Type I (firm), II or III (soft), with standard kh 0.08, 0.10 and 0.12.</source>
      <translation>I種（硬質）、II種、III種（軟弱）の標準khは0.08、0.10、0.12。</translation>
    </message>
    <message>
      <source>The centroid or the base of each slice. The base gives lower factors.</source>
      <translation>各スライスの重心または底面。底面のほうが安全率は小さくなります。</translation>
    </message>
    <message>
      <source>Scales uplift and saturation for a load too short to reach steady seepage.</source>
      <translation>定常浸透に達しない短時間の荷重について、揚圧力と飽和の程度を低減します。</translation>
    </message>
    <message>
      <source>Ordinary water level, to which drawdown falls. Left empty, the river or pond drains completely.</source>
      <translation>平常時の水位で、水位急降下時はここまで下がります。空欄の場合は、河川やため池の水が完全に抜けるものとします。</translation>
    </message>
    <message>
      <source>Below the land toe, when there is no flood.</source>
      <translation>平常時の、裏法尻からの深さ。</translation>
    </message>
    <message>
      <source>The manuals prescribe modified Fellenius.</source>
      <translation>各マニュアルは修正フェレニウス法を指定しています。</translation>
    </message>
    <message>
      <source>Shallower slips are left to the check of sloughing.</source>
      <translation>これより浅いすべりは、表層すべりとして別に照査します。</translation>
    </message>
    <message>
      <source>A vertical crack at the head of each slip.</source>
      <translation>各すべり面の頭部に設ける鉛直の亀裂。</translation>
    </message>
    <message>
      <source>Measured up from the bottom of the tension crack.</source>
      <translation>引張亀裂の底から測ります。</translation>
    </message>
    <message>
      <source>For slip without flood or earthquake, and for a pond just built.</source>
      <translation>常時のすべりと、ため池の完成直後のすべりに対する値。</translation>
    </message>
    <message>
      <source>For slip at the design level. Left empty, a river levee needs 1.2·α1·α2.</source>
      <translation>設計水位でのすべりに適用します。空欄の場合、河川堤防は1.2·α1·α2とします。</translation>
    </message>
    <message>
      <source>For slip of the water slope as the water falls.</source>
      <translation>水位低下時の表法すべりに対する値。</translation>
    </message>
    <message>
      <source>For slip under kh, and by the Δu method.</source>
      <translation>震度法（kh）とΔu法のすべりに対する値。</translation>
    </message>
    <message>
      <source>Of the crest above the design level. Left empty, it follows from a river's discharge or the pond manual's formula.</source>
      <translation>設計水位から天端までの高さです。空欄の場合、河川は計画高水流量から、ため池はマニュアルの式から決まります。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/geotextile.py</name>
    <message>
      <source>Long-term T_A. With a spacing and a length, it puts sheets in the slip analysis.</source>
      <translation>長期の設計引張強さT_A。敷設間隔と敷設長も指定すると、すべり解析に補強材を見込みます。</translation>
    </message>
    <message>
      <source>Vertical. A sheet lies in the middle of each lift from the toe up.</source>
      <translation>鉛直方向の間隔。法尻から上へ、各層の中央に敷設します。</translation>
    </message>
    <message>
      <source>Horizontal, from the surface of the slope, so including any block.</source>
      <translation>法面の表面からの水平長さ。ブロックの部分を含みます。</translation>
    </message>
    <message>
      <source>Which slopes have the sheets and treated soil. Left empty, both under geotextile blocks or concrete, and else the land slope.</source>
      <translation>補強材と改良土のある法面。空欄の場合、被覆工がジオテキブロックかコンクリートなら両方、それ以外は裏法とします。</translation>
    </message>
    <message>
      <source>Design strength in an earthquake, over T_A.</source>
      <translation>地震時の設計引張強さとT_Aの比。</translation>
    </message>
    <message>
      <source>Friction between sheet and fill, over the fill's tan φ.</source>
      <translation>補強材と盛土の間の摩擦係数と、盛土のtan φの比。</translation>
    </message>
    <message>
      <source>Between sheet and fill, from a pull-out test.</source>
      <translation>引抜き試験による、補強材と盛土の間の値。</translation>
    </message>
    <message>
      <source>On a sheet's bond, except in an earthquake.</source>
      <translation>地震時以外の、補強材の引抜き抵抗に対する値。</translation>
    </message>
    <message>
      <source>On a sheet's bond.</source>
      <translation>補強材の引抜き抵抗に対する値。</translation>
    </message>
    <message>
      <source>What one face's geotextile blocks weigh beyond the fill they replace.</source>
      <translation>片側の法面のジオテキブロックの重量から、置き換わる盛土の重量を引いた値。</translation>
    </message>
    <message>
      <source>Left empty, the geotextile length.</source>
      <translation>空欄の場合はジオテキスタイルの敷設長とします。</translation>
    </message>
    <message>
      <source>Unconfined compressive strength. Half of it is the cohesion in the slip analysis.</source>
      <translation>一軸圧縮強度。その1/2をすべり解析の粘着力とします。</translation>
    </message>
    <message>
      <source>Acts together with that cohesion.</source>
      <translation>一軸圧縮強度から求めた粘着力と併せて見込みます。</translation>
    </message>
    <message>
      <source>Behind geotextile blocks. It is checked as a detail only.</source>
      <translation>ジオテキブロック背面の値。構造細目としてのみ照査します。</translation>
    </message>
    <message>
      <source>Horizontal, behind any blocks.</source>
      <translation>ブロックの背面からの水平幅。</translation>
    </message>
    <message>
      <source>The crest slab and the treated soil under it, together.</source>
      <translation>天端コンクリートとその下の改良土の合計厚。</translation>
    </message>
    <message>
      <source>Of the scour protection, outwards from the back of the treated face.</source>
      <translation>法面の改良部の背面から外側へ測った、洗掘防止工の幅。</translation>
    </message>
    <message>
      <source>Of the scour protection, below the toe.</source>
      <translation>法尻から測った、洗掘防止工の深さ。</translation>
    </message>
    <message>
      <source>Of geotextile blocks or concrete. Beside treated soil it counts as treated soil, or under overflow as fill.</source>
      <translation>ジオテキブロックまたはコンクリートの控え厚。改良土に接する場合は改良土相当、越流時は盛土相当として扱います。</translation>
    </message>
    <message>
      <source>Of the concrete on the crest of three-face armour.</source>
      <translation>三面張りの天端コンクリートの厚さ。</translation>
    </message>
    <message>
      <source>Along the levee, in three-face armour.</source>
      <translation>三面張りの、堤防の縦断方向の間隔。</translation>
    </message>
    <message>
      <source>Whether reinforced concrete ties the faces to the crest slab and the footings, or soil bags are linked by their wings and cover the crest too.</source>
      <translation>法面が天端被覆工および基礎工と鉄筋コンクリートで連結されているかどうか。土のうでは、ウイングで連結され、堤頂も覆っているかどうか。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/hydrograph.py</name>
    <message>
      <source>“{value}” is not an hour and a level. Write such as: 0 2.1; 12 5; 30 2.1</source>
      <translation>「{value}」は時刻と水位の組ではありません。記入例: 0 2.1; 12 5; 30 2.1</translation>
    </message>
    <message>
      <source>Give 2 to {most} pairs of an hour and a level, in order of their hours.</source>
      <translation>時刻と水位の組を、時刻の順に 2～{most} 組指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/lines.py</name>
    <message>
      <source>Of its heights. Left empty, what the file or its CRS declares, or else metres.</source>
      <translation>標高の単位。空欄の場合はファイルまたはCRSの記載に従い、記載がなければメートルとします。</translation>
    </message>
    <message>
      <source>How an image's colours give heights. Left empty, it is told from the colours.</source>
      <translation>画像の色から標高を求める方式。未指定なら色から判定します。</translation>
    </message>
    <message>
      <source>Left empty, what the file or its CRS declares, or else metres.</source>
      <translation>空欄の場合はファイルまたはCRSの記載に従い、記載がなければメートルとします。</translation>
    </message>
    <message>
      <source>A section is widened to fit its levee, up to this far from the centreline.</source>
      <translation>堤防全体が入るように、中心線からこの距離まで横断を広げます。</translation>
    </message>
    <message>
      <source>Nodata up to this wide is bridged by a straight line, and flagged.</source>
      <translation>この幅までの欠測は直線で補間し、注意事項に記録します。</translation>
    </message>
    <message>
      <source>Level points, kilometre posts and water farther from a line are ignored.</source>
      <translation>ラインからこれより遠い水位点、距離標、水域は無視します。</translation>
    </message>
    <message>
      <source>A surveyed section stands for at most this much line on either side of it.</source>
      <translation>測量断面は、前後それぞれこの距離までの区間を代表します。</translation>
    </message>
    <message>
      <source>Which levee of a whole-river section the line is, seen downstream.</source>
      <translation>河川の全幅の横断のうち、下流に向かってどちらの堤防を対象とするか。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/liquefaction.py</name>
    <message>
      <source>The shaking for which liquefaction counts in the verdict. Level 2 takes the worse of its two motions.</source>
      <translation>液状化を判定に反映する地震動です。レベル2では、タイプIとタイプIIのうち厳しい方を用います。</translation>
    </message>
    <message>
      <source>Of the highway bridge specifications. That of 2012 is more cautious in silty soil.</source>
      <translation>道路橋示方書の年版です。細粒分の多い土では、2012年版の方が安全側になります。</translation>
    </message>
    <message>
      <source>The level that the crest must still hold after liquefaction. Left empty, a pond takes its full level. A sea dike takes the design level.</source>
      <translation>液状化による沈下の後も、天端が上回るべき水位です。空欄の場合、ため池では常時満水位を用います。海岸堤防では設計水位を用います。</translation>
    </message>
    <message>
      <source>Of compacted ground that is centred on a toe.</source>
      <translation>法尻を中心とする締固め改良の幅です。</translation>
    </message>
    <message>
      <source>Of the compacted ground, below the toe.</source>
      <translation>締固め改良の、法尻からの深さです。</translation>
    </message>
    <message>
      <source>Between the piles. It lowers Δu in the compacted ground, and adds no strength.</source>
      <translation>杭間の値です。改良範囲のΔuを下げますが、強度の増加は見込みません。</translation>
    </message>
    <message>
      <source>Which toes have the compacted ground.</source>
      <translation>締固め改良がある法尻です。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/overflow.py</name>
    <message>
      <source>Makes the overflow checks count in the verdict. They always do where the design level is above the crest.</source>
      <translation>越水の照査を判定に含めます。設計水位が天端より高い場合は常に含めます。</translation>
    </message>
    <message>
      <source>The cover is checked under this, or under the design level if that is higher.</source>
      <translation>この水深と設計水位のうち、高いほうで被覆工を照査します。</translation>
    </message>
    <message>
      <source>Its velocity head adds to the overflow depth. Give it for steep rivers and outer bends.</source>
      <translation>速度水頭を越流水深に加えます。急流河川や湾曲部の外岸で指定します。</translation>
    </message>
    <message>
      <source>Sets the velocity at which bare or grassed soil erodes. 1 kPa is 10.2 gf/cm².</source>
      <translation>裸地や植生面の侵食限界流速を決めます。1 kPaは10.2 gf/cm²です。</translation>
    </message>
    <message>
      <source>Manning's n of soil, grass or an exposed filter sheet.</source>
      <translation>土、植生、または露出した吸出し防止材のマニングの粗度係数。</translation>
    </message>
    <message>
      <source>Of the asphalt alone. Giving it adds the pavement checks.</source>
      <translation>アスファルトだけの厚さ。指定すると舗装の照査を追加します。</translation>
    </message>
    <message>
      <source>Crushed stone between the asphalt and the filter sheet.</source>
      <translation>アスファルトと吸出し防止材の間の砕石層。</translation>
    </message>
    <message>
      <source>Of linked blocks, in air, a square metre of slope. The method holds up to 821.</source>
      <translation>連結ブロックの、法面1 m²あたりの気中質量。照査法の適用範囲は821までです。</translation>
    </message>
    <message>
      <source>From the maker's hydraulic test of the blocks as a group. The default is an assumption.</source>
      <translation>メーカーの群体ブロックの水理実験による値。既定値は仮定です。</translation>
    </message>
    <message>
      <source>The group drag coefficient times drag area over plan area. The default is the method's estimate, 2/8.5².</source>
      <translation>群体の抗力係数に、抗力の作用面積と平面積の比を乗じた値。既定値は照査法の推定値2/8.5²です。</translation>
    </message>
    <message>
      <source>Equivalent roughness, from the maker's hydraulic test. The default is an assumption.</source>
      <translation>メーカーの水理実験による相当粗度。既定値は仮定です。</translation>
    </message>
    <message>
      <source>Adds a check of sliding with the soil in place, for information.</source>
      <translation>覆土が残った状態での滑動の照査を、参考として追加します。</translation>
    </message>
    <message>
      <source>The share of the slope from which overflow has washed the soil.</source>
      <translation>越水で覆土が流出した範囲の、法面全体に対する割合。</translation>
    </message>
    <message>
      <source>Tensile strength of the sheet under the blocks.</source>
      <translation>ブロックの下に敷くシートの引張強度。</translation>
    </message>
    <message>
      <source>Down the slope, of each of several lapped sheets. Left empty, one covers the slope.</source>
      <translation>複数のシートを重ねる場合の、一枚の法面方向の長さ。空欄の場合は一枚で法面全体を覆います。</translation>
    </message>
    <message>
      <source>How far the top sheet runs under the crest pavement.</source>
      <translation>最上段のシートを天端舗装の下に差し込む長さ。</translation>
    </message>
    <message>
      <source>How far each lower sheet is tucked into the fill.</source>
      <translation>二段目以下の各シートを堤体に差し込む長さ。</translation>
    </message>
    <message>
      <source>Of a rectangular block at the land toe. The method asks for at least 0.3 m.</source>
      <translation>裏法尻の矩形ブロックの幅。照査法では0.3 m以上としています。</translation>
    </message>
    <message>
      <source>Its top is flush with the ground. The method asks for at least 0.5 m.</source>
      <translation>上面は地盤面と同じ高さとします。照査法では0.5 m以上としています。</translation>
    </message>
    <message>
      <source>Passive pressure counts only where paving keeps the whole wedge from scour.</source>
      <translation>受働くさび全体が舗装で洗掘から守られる場合に限り、受働土圧を見込みます。</translation>
    </message>
    <message>
      <source>Blocks laid level beyond the toe in place of a toe block, or gabions below soil bags. At least 1.5 m is needed.</source>
      <translation>法留工の代わりに法尻に水平に並べるブロック、または土のう法尻のふとんかごの幅です。1.5 m以上が必要です。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/parsing.py</name>
    <message>
      <source>“{value}” is not a number. Write one such as 12.5, or leave it empty.</source>
      <translation>「{value}」は数値ではありません。12.5のように記入するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>“{value}” could mean {small} or {large}. Write it as one of those.</source>
      <translation>「{value}」は{small}とも{large}とも読めます。どちらかの形で記入してください。</translation>
    </message>
    <message>
      <source>“{value}” is not a name. Write text or a number.</source>
      <translation>「{value}」は名前として使えません。文字列か数値を記入してください。</translation>
    </message>
    <message>
      <source>{value:g} is outside the range {low:g} to {high}. Check the value and unit.</source>
      <translation>{value:g}は範囲（{low:g}～{high}）の外です。値と単位を確認してください。</translation>
    </message>
    <message>
      <source>“{value}” is not one of the choices. Use one of: {choices}.</source>
      <translation>「{value}」は選択肢にありません。次から選んでください：{choices}。</translation>
    </message>
    <message>
      <source>“{value}” is on a river's own datum, and datums are never converted. Give the level on the terrain's datum, as a plain number.</source>
      <translation>「{value}」は河川固有の基準面による値です。基準面の換算は行いません。地形と同じ基準面の標高を数値で入力してください。</translation>
    </message>
    <message>
      <source>“{name}” is not a setting. Did you mean “{guess}”?</source>
      <translation>「{name}」という設定項目はありません。「{guess}」ではありませんか？</translation>
    </message>
    <message>
      <source>“{name}” is not a setting. Delete it, or take a name from the settings template.</source>
      <translation>「{name}」という設定項目はありません。削除するか、設定テンプレートにある名前を使ってください。</translation>
    </message>
    <message>
      <source>“{first}” and “{second}” both give {name}. Rename or delete one.</source>
      <translation>「{first}」と「{second}」はどちらも{name}を指します。一方の名前を変更するか、削除してください。</translation>
    </message>
    <message>
      <source>The field “{field}” could be any of {names}, cut short by a shapefile. Save the layer as a GeoPackage and give the field its full name, or rename it if it is none of them.</source>
      <translation>フィールド「{field}」は、{names}のいずれかがシェープファイルで短縮された名前の可能性があります。GeoPackageで保存して正式な名前を付けるか、どれでもなければ名前を変更してください。</translation>
    </message>
    <message>
      <source>The field “{field}” is not read: {name} is set once for the whole job.</source>
      <translation>フィールド「{field}」は読み込みません。{name}は処理全体で1つの値を設定します。</translation>
    </message>
    <message>
      <source>The field “{field}” is not read. If it means {name}, rename it so.</source>
      <translation>フィールド「{field}」は読み込みません。{name}のことであれば、その名前に変更してください。</translation>
    </message>
    <message>
      <source>{smaller} ({a:g}) cannot exceed {larger} ({b:g}). Correct one of them.</source>
      <translation>{smaller}（{a:g}）は{larger}（{b:g}）以下でなければなりません。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>{spt_n} gives no strength without a soil type. Give {soil} too.</source>
      <translation>{spt_n}だけでは強度が求まりません。{soil}も指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/pond.py</name>
    <message>
      <source>The level of the spillway's sill, on the DEM's datum.</source>
      <translation>洪水吐の越流部の標高。DEMと同じ基準面で指定します。</translation>
    </message>
    <message>
      <source>From the pond manual's chart. Left empty, it is taken as 1 m or less, and the station is flagged.</source>
      <translation>ため池マニュアルの図から求めます。空欄の場合は1 m以下と仮定し、注意事項に記録します。</translation>
    </message>
    <message>
      <source>The crest is built to be overflowed, and needs no freeboard. Where only a part is, give it for a zone and not for the line.</source>
      <translation>越流を許容する構造の天端で、余裕高は不要です。一部の区間だけの場合は、堤防ではなくゾーンで指定します。</translation>
    </message>
    <message>
      <source>Over an overflow-tolerant crest. The manual's designs have 0.3 to 1.2 m.</source>
      <translation>越流許容型の天端での水深。マニュアルの設計例では0.3～1.2 mです。</translation>
    </message>
    <message>
      <source>A breach would do little harm, so a pond under 5 m high needs only 1 m of freeboard.</source>
      <translation>決壊しても被害が小さい場合、堤高5 m未満のため池の余裕高は1 mで足ります。</translation>
    </message>
    <message>
      <source>Without them, a pond under 5 m high needs a crest only 2 m wide.</source>
      <translation>車両が通行しない場合、堤高5 m未満のため池の天端幅は2 mで足ります。</translation>
    </message>
    <message>
      <source>Through the embankment, with the pond full.</source>
      <translation>満水時に堤体を通る浸透量。</translation>
    </message>
    <message>
      <source>The grain size that 15 % of the drain's filter passes.</source>
      <translation>ドレーンのフィルタ材の15%が通過する粒径。</translation>
    </message>
    <message>
      <source>The share of the filter that is finer than 75 µm.</source>
      <translation>フィルタ材のうち75 µm未満の割合。</translation>
    </message>
    <message>
      <source>The grain size that 15 % of the soil behind the filter passes.</source>
      <translation>フィルタで保護される土の15%が通過する粒径。</translation>
    </message>
    <message>
      <source>The grain size that 85 % of the soil behind the filter passes.</source>
      <translation>フィルタで保護される土の85%が通過する粒径。</translation>
    </message>
    <message>
      <source>Finds the geotextile that the land slope would need. It does not change the verdict.</source>
      <translation>裏法に必要なジオテキスタイルを求めます。判定は変わりません。</translation>
    </message>
    <message>
      <source>The n of 1:n to which the land slope would be rebuilt; the manual uses 1. Left empty, the slope as it is.</source>
      <translation>改修後の裏法勾配1:nのn。マニュアルでは1です。空欄の場合は現況の勾配とします。</translation>
    </message>
    <message>
      <source>Of one compacted layer or soil bag. Sheets are a whole number of lifts apart.</source>
      <translation>締固め一層または土のう一段の厚さ。敷設間隔はこの整数倍とします。</translation>
    </message>
    <message>
      <source>With the pond itself. The rational formula holds up to 40 km². 1 ha is 0.01 km².</source>
      <translation>ため池自体を含む面積。合理式の適用範囲は40 km²までです。1 haは0.01 km²です。</translation>
    </message>
    <message>
      <source>Steep mountains 0.75–0.9, paddies 0.7–0.8, woods 0.5–0.75, flat fields 0.45–0.6.</source>
      <translation>急峻な山地0.75～0.9、水田0.7～0.8、樹林地0.5～0.75、平坦な耕地0.45～0.6。</translation>
    </message>
    <message>
      <source>Kadoya and Fukushima's C: natural hills 290, pasture 200, golf courses 140, newly developed land 100, towns 70.</source>
      <translation>角屋・福島式のC：自然山地290、放牧地200、ゴルフ場140、開発直後の造成地100、市街地70。</translation>
    </message>
    <message>
      <source>Of the intensity curve r = a / (tⁿ + b), in mm/h and minutes.</source>
      <translation>降雨強度式 r = a / (tⁿ + b) の係数。単位はmm/hと分です。</translation>
    </message>
    <message>
      <source>Of the intensity curve. It is 0 in Sherman's form.</source>
      <translation>降雨強度式の係数。シャーマン型では0です。</translation>
    </message>
    <message>
      <source>Of the intensity curve. It is 1 in Talbot's form, and 0.5 in Kuno and Ishiguro's.</source>
      <translation>降雨強度式の指数。タルボット型では1、久野・石黒型では0.5です。</translation>
    </message>
    <message>
      <source>Of the intensity curve, in years. A 100-year flood is multiplied by 1.2.</source>
      <translation>降雨強度式の確率年。100年確率の洪水流量は1.2倍します。</translation>
    </message>
    <message>
      <source>Led in from other catchments, and added to the rational formula's flood.</source>
      <translation>他の流域から導水される流量。合理式の洪水流量に加えます。</translation>
    </message>
    <message>
      <source>Observed at the pond, or estimated from flood marks (the manual's item B).</source>
      <translation>ため池での観測値、または洪水痕跡からの推定値（マニュアルのB項流量）。</translation>
    </message>
    <message>
      <source>Estimated for this pond from like catchments nearby (the manual's item C).</source>
      <translation>近傍の類似流域から推定した、このため池の流量（マニュアルのC項流量）。</translation>
    </message>
    <message>
      <source>The effective width of its sill, at the full water level.</source>
      <translation>常時満水位での越流部の有効幅。</translation>
    </message>
    <message>
      <source>The spillway's C in Q = C·B·h^1.5: about 1.4 for a plain channel inlet, and up to 2.1 for a shaped weir.</source>
      <translation>洪水吐の Q = C·B·h^1.5 のC。水路流入型で約1.4、越流堰型で最大2.1です。</translation>
    </message>
    <message>
      <source>The length of crest that is built to be overflowed.</source>
      <translation>越流を許容する構造とした天端の延長。</translation>
    </message>
    <message>
      <source>Left empty, the level at which the spillway carries the frequent flood.</source>
      <translation>空欄の場合は、洪水吐が常時流量を流すときの水位とします。</translation>
    </message>
    <message>
      <source>The 5- to 20-year flood, which the spillway must carry alone.</source>
      <translation>洪水吐だけで流す、5～20年確率の洪水流量。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/river.py</name>
    <message>
      <source>Sets the freeboard and crest width of a river levee. Left empty, the least are required.</source>
      <translation>河川堤防の余裕高と天端幅を決めます。空欄の場合は最小値を適用します。</translation>
    </message>
    <message>
      <source>Gives α1 of the land slope's required factor: 1.0, 1.1 or 1.2. Left empty, 1.0.</source>
      <translation>裏法の所要安全率の割増係数α1（1.0、1.1、1.2）を決めます。空欄の場合は1.0です。</translation>
    </message>
    <message>
      <source>Such as an old channel or breach. It gives α2 = 1.1. Left empty, 1.0.</source>
      <translation>旧河道や破堤跡など。該当する場合はα2 = 1.1、空欄の場合は1.0です。</translation>
    </message>
    <message>
      <source>Of a river levee. Left empty, it follows from the design discharge.</source>
      <translation>河川堤防に適用します。空欄の場合は計画高水流量から決まります。</translation>
    </message>
    <message>
      <source>For the earth slopes of a river levee. Give 0 where a revetment lifts the rule.</source>
      <translation>河川堤防の土の法面に適用します。護岸により規定が適用されない区間は0とします。</translation>
    </message>
    <message>
      <source>The top of a wall on the crest, which a DEM does not show. It counts for freeboard only.</source>
      <translation>DEMに現れない胸壁の天端標高です。余裕高の照査にのみ使います。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/seepage.py</name>
    <message>
      <source>How long the flood stays at the design level, after a day's rise. Left empty, with no hydrograph, the flood and the rain never end.</source>
      <translation>1日かけて上昇した水位が計画水位にとどまる時間。空欄で水位波形もない場合は、洪水と降雨が継続する定常状態とします。</translation>
    </message>
    <message>
      <source>Hours and levels, such as 0 2.1; 12 5; 30 2.1. It is moved up or down so that its peak is each station's design level, and replaces the duration.</source>
      <translation>時刻（時間）と水位の組（例: 0 2.1; 12 5; 30 2.1）。ピークが各断面の計画水位になるよう上下に移動して用い、継続時間より優先します。</translation>
    </message>
    <message>
      <source>Of a flood that has a duration, or after a hydrograph's last point.</source>
      <translation>継続時間を指定した洪水、または水位波形の最終点以降の水位低下速度。</translation>
    </message>
    <message>
      <source>On the levee and the land behind it, in the seepage analysis of the flood.</source>
      <translation>洪水時の浸透流解析で、堤体と堤内地に与える降雨。</translation>
    </message>
    <message>
      <source>Of the storm, which ends with the high water of a flood that has a duration or a hydrograph.</source>
      <translation>継続時間または水位波形を指定した洪水で、高水位の終了時まで降る雨の総量。</translation>
    </message>
    <message>
      <source>How far a working drain reaches in from the land toe. It counts as far as the land shoulder.</source>
      <translation>機能しているドレーンの、裏法尻から堤体内への長さ。裏法肩の位置まで見込みます。</translation>
    </message>
    <message>
      <source>Under the middle of the crest, with the water at the design level. It replaces the computed line.</source>
      <translation>設計水位での、天端中央の直下の値。計算した浸潤線の代わりに使います。</translation>
    </message>
    <message>
      <source>Left empty, the cautious end of what is typical of its soil. Given, it also gives the seepage flow. 1 cm/s is 0.01 m/s.</source>
      <translation>空欄の場合は、その土質の一般値のうち安全側の値。指定すると浸透流量も求めます。1 cm/s は 0.01 m/s です。</translation>
    </message>
    <message>
      <source>The seepage analysis multiplies the fill's permeability by this for level flow.</source>
      <translation>浸透流解析で、堤体の透水係数にこの値を乗じて水平方向の透水係数とします。</translation>
    </message>
    <message>
      <source>Of a sheet pile or wall at the water toe, below the ground there.</source>
      <translation>表法尻に設けた矢板または遮水壁の、地表からの深さ。</translation>
    </message>
    <message>
      <source>Of a built clay blanket, 1.5 m thick, from the water toe outwards.</source>
      <translation>厚さ1.5 mの粘性土ブランケットの、表法尻からの幅です。</translation>
    </message>
    <message>
      <source>Of a line of wells at the land toe.</source>
      <translation>裏法尻に一列に並ぶウェルの間隔です。</translation>
    </message>
    <message>
      <source>Below the land toe.</source>
      <translation>裏法尻からの深さです。</translation>
    </message>
    <message>
      <source>Below the land toe, where the wells overflow into a drain.</source>
      <translation>ウェルが排水路へ自噴する位置の、裏法尻からの深さです。</translation>
    </message>
    <message>
      <source>Horizontal width of a sloping core at crest level.</source>
      <translation>傾斜遮水性ゾーンの、天端の高さでの水平幅。</translation>
    </message>
    <message>
      <source>Horizontal width of the core at the level of the land toe.</source>
      <translation>遮水性ゾーンの、裏法尻の高さでの水平幅。</translation>
    </message>
    <message>
      <source>The n of 1:n of the core's water face. Left empty, that of the water slope.</source>
      <translation>遮水性ゾーンの上流面の勾配1:nのn。空欄の場合は表法の勾配とします。</translation>
    </message>
    <message>
      <source>From the water shoulder to the top of the core's water face.</source>
      <translation>表法肩から、遮水性ゾーンの上流面の上端までの距離。</translation>
    </message>
    <message>
      <source>The core lowers the phreatic line if the fill is at least ten times as permeable.</source>
      <translation>堤体の透水係数がこの10倍以上の場合、遮水性ゾーンで浸潤線が下がります。</translation>
    </message>
    <message>
      <source>With its friction angle, makes the core a soil of its own in the slip analysis.</source>
      <translation>内部摩擦角も指定すると、すべり解析で遮水性ゾーンを独立した土層とします。</translation>
    </message>
    <message>
      <source>With its cohesion, makes the core a soil of its own in the slip analysis.</source>
      <translation>粘着力も指定すると、すべり解析で遮水性ゾーンを独立した土層とします。</translation>
    </message>
    <message>
      <source>Moist and saturated alike. Left empty, those of the fill.</source>
      <translation>湿潤・飽和とも同じ値を使います。空欄の場合は堤体の値とします。</translation>
    </message>
    <message>
      <source>Of the tight soil between the land toe and the aquifer. Left empty, the clay at the top of the table of foundation layers.</source>
      <translation>裏法尻と透水層の間にある難透水層の厚さ。空欄の場合は、地層表の最上部の粘性土とします。</translation>
    </message>
    <message>
      <source>Vertical. 1 cm/s is 0.01 m/s.</source>
      <translation>鉛直方向の値。1 cm/sは0.01 m/sです。</translation>
    </message>
    <message>
      <source>Of the sand or gravel under the blanket. Left empty, as in the table of foundation layers.</source>
      <translation>被覆土層の下の砂層・礫層の厚さ。空欄の場合は地層表に従います。</translation>
    </message>
    <message>
      <source>Horizontal. 1 cm/s is 0.01 m/s.</source>
      <translation>水平方向の値。1 cm/sは0.01 m/sです。</translation>
    </message>
    <message>
      <source>From the water toe out to where the aquifer is open to the water.</source>
      <translation>表法尻から、透水層が水中に露出する位置までの距離。</translation>
    </message>
    <message>
      <source>The blanket's weight over the water pressure under it.</source>
      <translation>被覆土層の重量と、その底面に作用する揚圧力の比（G/W）。</translation>
    </message>
    <message>
      <source>Vertical and horizontal, where water leaves bare sand on the land side.</source>
      <translation>川裏側で砂質土が露出した浸出部の、鉛直および水平方向の許容値。</translation>
    </message>
    <message>
      <source>The critical head for backward erosion over the flood's head.</source>
      <translation>後退侵食の限界水頭差を洪水時の水頭差で除した値。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/settings.py</name>
    <message>
      <source>{name} = {value} is not a setting as it is stored. Use Settings.over.</source>
      <translation>{name} = {value} は保存される形式の設定ではありません。Settings.overを使ってください。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/soils.py</name>
    <message>
      <source>Effective cohesion, or undrained strength with no friction.</source>
      <translation>有効粘着力。内部摩擦角が0の場合は非排水せん断強さ。</translation>
    </message>
    <message>
      <source>Angle of shearing resistance.</source>
      <translation>せん断抵抗角。</translation>
    </message>
    <message>
      <source>Moist, above the phreatic line.</source>
      <translation>浸潤線より上の湿潤単位体積重量。</translation>
    </message>
    <message>
      <source>Below the phreatic line. Left empty, the moist unit weight.</source>
      <translation>浸潤線より下の値。空欄の場合は湿潤単位体積重量とします。</translation>
    </message>
    <message>
      <source>Gives assumed strengths where none are given.</source>
      <translation>強度の指定がない場合に、仮定値を決めます。</translation>
    </message>
    <message>
      <source>With the soil type, gives strengths by correlation where none are given.</source>
      <translation>強度の指定がない場合に、土質と併せて相関式から強度を求めます。</translation>
    </message>
    <message>
      <source>Rise of cohesion with depth below the land toe.</source>
      <translation>裏法尻からの深さに伴う粘着力の増加率。</translation>
    </message>
    <message>
      <source>Depth of firm ground below the lower toe. No circle goes deeper.</source>
      <translation>低いほうの法尻から基盤までの深さ。これより深い円弧は考えません。</translation>
    </message>
    <message>
      <source>Pore pressure over overburden, wherever that exceeds the phreatic pressure.</source>
      <translation>間隙水圧と土被り圧の比。浸潤線による水圧を上回る位置で使います。</translation>
    </message>
    <message>
      <source>Δu/σv' of a liquefiable foundation. Giving it adds the Δu method.</source>
      <translation>液状化する基礎地盤のΔu/σv'。指定するとΔu法の照査を追加します。</translation>
    </message>
    <message>
      <source>The borehole, or the key in the table of foundation layers, that stands for this line or zone.</source>
      <translation>この堤防またはゾーンを代表するボーリングの名前、または基礎地盤の地層表のキー。</translation>
    </message>
    <message>
      <source>A log counts for the stations within this distance of its hole.</source>
      <translation>柱状図は、孔からこの距離以内の断面に適用します。</translation>
    </message>
  </context>
  <context>
    <name>screening/parameters/wall.py</name>
    <message>
      <source>Give any two of the wall's crest level, base level and height.</source>
      <translation>直立壁の天端高、底面高、高さのうち2つを指定します。</translation>
    </message>
    <message>
      <source>Of the underside of the wall, on the DEM's datum.</source>
      <translation>直立壁の底面の標高。DEMと同じ基準面で指定します。</translation>
    </message>
    <message>
      <source>From base to crest. It is not used where both levels are given.</source>
      <translation>底面から天端までの高さ。両方の標高を指定した場合は使いません。</translation>
    </message>
    <message>
      <source>The wall is taken as a rectangle of this width.</source>
      <translation>直立壁をこの幅の矩形とみなします。</translation>
    </message>
    <message>
      <source>In air, averaged over the rectangle. Plain concrete is about 22.6.</source>
      <translation>矩形全体で平均した気中の値。無筋コンクリートでは約22.6です。</translation>
    </message>
    <message>
      <source>Concrete blocks stand against the wall with no gap. They take the height and width of the rubble berm.</source>
      <translation>方塊は直立壁に隙間なく接するものとします。寸法は腹付工の高さと幅で与えます。</translation>
    </message>
    <message>
      <source>Above the wall's base, on its land or harbour side. Empty or 0 for no berm.</source>
      <translation>陸側（港内側）の、直立壁の底面からの高さ。腹付工がなければ空欄または0とします。</translation>
    </message>
    <message>
      <source>Of the berm's level top.</source>
      <translation>腹付工の天端の幅。</translation>
    </message>
    <message>
      <source>The n of 1:n.</source>
      <translation>1:nのn。</translation>
    </message>
    <message>
      <source>Of the berm and of the mound under it.</source>
      <translation>腹付工と、その下の基礎マウンドの値。</translation>
    </message>
    <message>
      <source>Submerged, unless the berm stays dry in a tsunami.</source>
      <translation>津波時に腹付工が水没しない場合を除き、水中単位体積重量とします。</translation>
    </message>
  </context>
  <context>
    <name>screening/pipeline.py</name>
    <message>
      <source>Resuming an interrupted run: {done} of {total} stations are done already.</source>
      <translation>中断した計算を再開します：{total}断面のうち{done}断面は完了しています。</translation>
    </message>
    <message>
      <source>{count} of {total} stations are as they were in the earlier result.</source>
      <translation>{total}断面のうち{count}断面は、前回の結果から変わっていません。</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/borehole_file.py</name>
    <message>
      <source>{path} holds imported boreholes. Choose another file for the result.</source>
      <translation>{path} には取り込んだボーリングが入っています。結果には別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>A borehole has no name or no point. Give it both, or delete it.</source>
      <translation>名前または位置のないボーリングがあります。両方を入力するか、削除してください。</translation>
    </message>
    <message>
      <source>{name} has no rows for “{hole}”, which is left out.</source>
      <translation>{name} に「{hole}」の行がないため、このボーリングは除外します。</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/borehole_sources.py</name>
    <message>
      <source>Boreholes imported: {holes}. Files skipped: {skipped}.</source>
      <translation>取り込んだボーリング：{holes} 本。読み飛ばしたファイル：{skipped} 件。</translation>
    </message>
    <message>
      <source>None of the {count} boreholes is a vertical hole within {distance:g} m of the centrelines. Check their coordinates and CRS, and that x is the easting.</source>
      <translation>ボーリング {count} 本の中に、中心線から {distance:g} m 以内の鉛直孔がありません。座標と座標参照系、および x が東西方向の座標であることを確認してください。</translation>
    </message>
    <message>
      <source>Boreholes: {count} read, of which {near} are kept as near the lines.</source>
      <translation>ボーリング：{count} 本を読み込み、中心線に近い {near} 本を対象とします。</translation>
    </message>
    <message>
      <source>{path} is a result with boreholes of its own. Choose another file.</source>
      <translation>{path} はボーリングを含む結果ファイルです。別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>Some logs have a CRS and others have none. Give the CRS of the tables (on the command line, with --crs).</source>
      <translation>座標参照系のある柱状図とない柱状図が混在しています。表の座標参照系を指定してください（コマンドラインでは --crs）。</translation>
    </message>
    <message>
      <source>“{hole}” has no valid position. Give it on the hole's first row.</source>
      <translation>「{hole}」の位置が正しくありません。そのボーリングの最初の行に入力してください。</translation>
    </message>
    <message>
      <source>No CRS was given, so a run will take the holes to be in that of its lines.</source>
      <translation>座標参照系の指定がないため、照査では中心線と同じ座標参照系として扱います。</translation>
    </message>
    <message>
      <source>“{path}” does not exist. Check the path.</source>
      <translation>「{path}」がありません。パスを確認してください。</translation>
    </message>
    <message>
      <source>No borehole logs were found. Give exchange XML (BED0001.XML and the like, loose or in a folder or zip), a table of logs, or an imported file.</source>
      <translation>柱状図が見つかりません。ボーリング交換用データ（BED0001.XML など。フォルダや zip も可）、柱状図の表、または取り込み済みのファイルを指定してください。</translation>
    </message>
    <message>
      <source>{name} holds no log, and was skipped.</source>
      <translation>{name} は柱状図ではないため読み飛ばしました。</translation>
    </message>
    <message>
      <source>{name}: x and y were exchanged, as only then do the holes lie on the lines.</source>
      <translation>{name}：x と y を入れ替えるとボーリングが中心線上に位置するため、入れ替えて読み込みました。</translation>
    </message>
    <message>
      <source>Skipped: {reason}</source>
      <translation>読み飛ばしました：{reason}</translation>
    </message>
    <message>
      <source>It is logged at {angle:g}° from the vertical, so a run leaves it out. If it was vertical, set its angle to 0</source>
      <translation>鉛直から {angle:g}° と記録されているため、照査では使用しません。鉛直孔であれば角度を 0 に修正してください</translation>
    </message>
    <message>
      <source>{place}: {text}.</source>
      <translation>{place}：{text}。</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/pond_flood.py</name>
    <message>
      <source>The rainfall curve gives no storm for this catchment. Check rainfall_b.</source>
      <translation>この降雨強度式では、この流域の降雨が求まりません。rainfall_bを確認してください。</translation>
    </message>
    <message>
      <source>The catchment of {area:g} km² is over the rational formula's limit of {limit:g} km². Check the unit, or confirm the flood by runoff analysis.</source>
      <translation>流域面積{area:g} km²は合理式の適用上限{limit:g} km²を超えています。単位を確認するか、流出解析で洪水流量を確かめてください。</translation>
    </message>
    <message>
      <source>A pond with no spillway or an overflow-tolerant crest needs an overflow_length.</source>
      <translation>洪水吐のないため池と越流許容型のため池には、overflow_lengthが必要です。</translation>
    </message>
    <message>
      <source>An overflow section needs its overflow_crest_level, or else a frequent_flood and a spillway to carry it.</source>
      <translation>越流許容範囲には、overflow_crest_level、またはfrequent_floodとそれを流す洪水吐が必要です。</translation>
    </message>
    <message>
      <source>overflow_crest_level ({crest:g}) is below full_level ({full:g}). Correct one of them.</source>
      <translation>overflow_crest_level（{crest:g}）がfull_level（{full:g}）より低くなっています。どちらかを修正してください。</translation>
    </message>
    <message>
      <source>No value for {names}. Give each in a field of that name, or in the dialog.</source>
      <translation>{names}の値がありません。同名のフィールドかダイアログで指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/sample.py</name>
    <message>
      <source>The folder {folder} cannot be made ({cause}). Choose another.</source>
      <translation>フォルダ{folder}を作成できません（{cause}）。別のフォルダを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/sample_logs.py</name>
    <message>
      <source>Fill (sandy clay)</source>
      <translation>盛土（砂質粘土）</translation>
    </message>
    <message>
      <source>Fill (clay)</source>
      <translation>盛土（粘土）</translation>
    </message>
    <message>
      <source>Silty clay</source>
      <translation>シルト質粘土</translation>
    </message>
    <message>
      <source>Clayey silt</source>
      <translation>粘土質シルト</translation>
    </message>
    <message>
      <source>Mudstone</source>
      <translation>泥岩</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/sample_terrain.py</name>
    <message>
      <source>River levee</source>
      <translation>河川堤防</translation>
    </message>
    <message>
      <source>Sea dike</source>
      <translation>海岸堤防</translation>
    </message>
    <message>
      <source>Pond</source>
      <translation>ため池</translation>
    </message>
  </context>
  <context>
    <name>screening/preparation/templates.py</name>
    <message>
      <source>Meaning</source>
      <translation>意味</translation>
    </message>
    <message>
      <source>If left empty</source>
      <translation>空欄の場合</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>上限</translation>
    </message>
    <message>
      <source>Example</source>
      <translation>例</translation>
    </message>
    <message>
      <source>Help</source>
      <translation>説明</translation>
    </message>
    <message>
      <source>Zones</source>
      <translation>ゾーン</translation>
    </message>
    <message>
      <source>Note</source>
      <translation>備考</translation>
    </message>
    <message>
      <source>From {low:g} to {high:g}, or empty</source>
      <translation>{low:g}～{high:g}、または空欄</translation>
    </message>
    <message>
      <source>{text}. For example: {value}</source>
      <translation>{text}。例：{value}</translation>
    </message>
  </context>
  <context>
    <name>screening/prioritise.py</name>
    <message>
      <source>A budget needs unit prices. Give a file of them, or no budget.</source>
      <translation>予算には単価が必要です。単価のファイルを指定するか、予算を空欄にしてください。</translation>
    </message>
    <message>
      <source>The margin was searched for only up to {cap:g} m. Choose a lower target, or screen again with a larger margin_cap.</source>
      <translation>余裕度は{cap:g} mまでしか探索していません。目標値を下げるか、margin_capを大きくしてスクリーニングを再実行してください。</translation>
    </message>
    <message>
      <source>Station {station} has no probability: {error}</source>
      <translation>断面番号{station}の確率を計算できません：{error}</translation>
    </message>
    <message>
      <source>Sizing the measures of the weak sites ({count}). This may take minutes.</source>
      <translation>{count}箇所の対策工の規模を検討しています。数分かかることがあります。</translation>
    </message>
    <message>
      <source>The site at station {station} has no measures: {error}</source>
      <translation>断面番号{station}の箇所の対策工を計算できません：{error}</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/accelerogram.py</name>
    <message>
      <source>The peak is {peak:.3g} g, outside the plausible {low:g} to {high:g} g. Check the unit in the header.</source>
      <translation>最大加速度{peak:.3g} gは、妥当な範囲（{low:g}～{high:g} g）を外れています。見出しの単位を確認してください。</translation>
    </message>
    <message>
      <source>This PEER file does not hold accelerations in g. Choose the AT2 file.</source>
      <translation>この PEER ファイルは g 単位の加速度記録ではありません。AT2 ファイルを選択してください。</translation>
    </message>
    <message>
      <source>This {layout} record is cut short or was altered. Download it again.</source>
      <translation>この {layout} 形式の記録は途中で切れているか、書き換えられています。再度ダウンロードしてください。</translation>
    </message>
    <message>
      <source>This is the vertical component. Choose a horizontal one.</source>
      <translation>これは上下動成分です。水平成分を選択してください。</translation>
    </message>
    <message>
      <source>It has {count} rows with two plain numbers. A record needs {low} to {high}, each with a time and an acceleration.</source>
      <translation>数値が2つ並ぶ行は{count}行です。波形には、時刻と加速度の行が{low}～{high}行必要です。</translation>
    </message>
    <message>
      <source>It has {count} columns of numbers. Keep two: the time, and one horizontal component.</source>
      <translation>数値の列が{count}列あります。時刻と水平1成分の2列にしてください。</translation>
    </message>
    <message>
      <source>The cell is empty. Fill it in, or delete the row.</source>
      <translation>セルが空です。記入するか、行を削除してください。</translation>
    </message>
    <message>
      <source>The header does not name one unit of acceleration: g, gal or m/s². Put a line such as “time (s), acceleration (gal)” just above the numbers.</source>
      <translation>見出しから加速度の単位（g、gal、m/s²）を特定できません。数値の直前に「time (s), acceleration (gal)」のような行を入れてください。</translation>
    </message>
    <message>
      <source>The time moves by {step:g} s. It must rise by at most {limit:g} s a row. Check that it is in seconds, and that no rows are missing or repeated.</source>
      <translation>時刻の増分が{step:g} sです。1行ごとに{limit:g} s以下で増える必要があります。単位が秒であること、行の欠落や重複がないことを確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/archive.py</name>
    <message>
      <source>{name} holds more than {limit} files. Split it.</source>
      <translation>{name}のファイル数が{limit}を超えています。分割してください。</translation>
    </message>
    <message>
      <source>The zips are nested more than {limit} deep. Unpack the outer ones.</source>
      <translation>ZIPの入れ子が{limit}階層を超えています。外側のZIPを展開してください。</translation>
    </message>
    <message>
      <source>{name} is damaged, cut short or locked with a password ({reason}). Download or save it again.</source>
      <translation>{name}は破損しているか、途中で切れているか、パスワードで保護されています（{reason}）。ダウンロードまたは保存をやり直してください。</translation>
    </message>
    <message>
      <source>{name} has a DOCTYPE, which this format never has. Use the original file.</source>
      <translation>{name}には、この形式にないはずのDOCTYPEがあります。元のファイルを使ってください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/columns.py</name>
    <message>
      <source>The column “{heading}” must be in {unit}. Convert it and its heading.</source>
      <translation>列「{heading}」の単位は{unit}にしてください。値と見出しを換算してください。</translation>
    </message>
    <message>
      <source>The row has more cells than the header. Give every column a heading, and look for a comma inside a number or a name.</source>
      <translation>この行は見出しよりセルが多くなっています。すべての列に見出しを付け、数値や名前の中にカンマがないか確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/decoding.py</name>
    <message>
      <source>Cannot read {path}: {reason}. Check the path, and close the file in other programs.</source>
      <translation>{path}を読み込めません：{reason}。パスを確認し、他のプログラムで開いていれば閉じてください。</translation>
    </message>
    <message>
      <source>{name} is larger than the limit of {limit} MB. Check that it is the right file, or split it.</source>
      <translation>{name}は上限の{limit} MBを超えています。正しいファイルか確認するか、分割してください。</translation>
    </message>
    <message>
      <source>{name} is not text in UTF-8, UTF-16 or Shift_JIS. Save it as UTF-8 (in Excel: CSV UTF-8).</source>
      <translation>{name}はUTF-8、UTF-16、Shift_JISのテキストではありません。UTF-8（Excelでは「CSV UTF-8」）で保存してください。</translation>
    </message>
    <message>
      <source>{name} gives “{key}” twice. Delete one.</source>
      <translation>{name}に「{key}」が2回あります。一方を削除してください。</translation>
    </message>
    <message>
      <source>{name} holds {word}, which is not a number. Write a number or null.</source>
      <translation>{name}の{word}は数値ではありません。数値またはnullを記入してください。</translation>
    </message>
    <message>
      <source>{name} is not valid JSON at line {line}, column {column}: {reason}. Check the quotes and commas there. JSON has no comments and no final comma.</source>
      <translation>{name}の{line}行{column}列がJSONとして不正です：{reason}。引用符とカンマを確認してください。JSONではコメントと末尾のカンマは使えません。</translation>
    </message>
    <message>
      <source>{name} is nested more than {limit} levels deep. Check that it is the right file.</source>
      <translation>{name}の入れ子が{limit}階層を超えています。正しいファイルか確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/exchange_xml.py</name>
    <message>
      <source>Its DTD_version is “{version}”. Versions 1.10 to 4.00 are read.</source>
      <translation>DTD_version が「{version}」です。対応しているのは 1.10 から 4.00 です。</translation>
    </message>
    <message>
      <source>It has no valid position ({axis}: “{value}”). Correct it in the file.</source>
      <translation>位置が正しくありません（{axis}：「{value}」）。ファイルを修正してください。</translation>
    </message>
    <message>
      <source>It has no layers with depths that increase. Check the log.</source>
      <translation>深度が順に深くなる土層がありません。柱状図を確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/gsi.py</name>
    <message>
      <source>{name} holds no DEM, and was skipped.</source>
      <translation>{name}にはDEMがないため、読み飛ばしました。</translation>
    </message>
    <message>
      <source>No DEM was found. Choose the FG-GML-…-DEM….xml or .zip files of GSI's digital elevation model (基盤地図情報 数値標高モデル).</source>
      <translation>DEMが見つかりません。国土地理院の基盤地図情報 数値標高モデルのFG-GML-…-DEM….xmlまたは.zipファイルを選んでください。</translation>
    </message>
    <message>
      <source>its values do not fit its grid</source>
      <translation>値の数がグリッドに合いません</translation>
    </message>
    <message>
      <source>It holds more than one DEM. Use the files as GSI supplies them.</source>
      <translation>複数のDEMが含まれています。国土地理院が提供するファイルをそのまま使ってください。</translation>
    </message>
    <message>
      <source>Its coordinate system ({system}) or cell order ({order}) is not one that is known. Convert it to GeoTIFF with another tool.</source>
      <translation>座標系（{system}）またはセルの並び順（{order}）に対応していません。別のツールでGeoTIFFに変換してください。</translation>
    </message>
    <message>
      <source>its corners are not latitude and longitude</source>
      <translation>四隅の座標が緯度・経度ではありません</translation>
    </message>
    <message>
      <source>a cell lacks its kind or its level</source>
      <translation>種別または標高のないセルがあります</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/gsi_mosaic.py</name>
    <message>
      <source>{count} tiles are coarser than the finest ({size:.2g} m cells) and were left out, so that they cannot pass for fine ones. Import and screen them separately.</source>
      <translation>{count} 枚のタイルは最も細かいタイル（{size:.2g} m セル）より粗いため、細かいデータと誤認されないよう除外しました。別に取り込んで照査してください。</translation>
    </message>
    <message>
      <source>{name} is not on the grid of the other tiles. Import it separately.</source>
      <translation>{name}は他のタイルとグリッドが合いません。別にインポートしてください。</translation>
    </message>
    <message>
      <source>The tiles span {width} by {height} cells, more than the limit of {limit:,} cells. Import one district at a time.</source>
      <translation>タイルの範囲は{width}×{height}セルで、上限の{limit:,}セルを超えています。地区ごとにインポートしてください。</translation>
    </message>
    <message>
      <source>The tiles mix {datums}, which differ by metres in places. Import each separately.</source>
      <translation>タイルに{datums}が混在しています。場所により数メートルずれるため、別々にインポートしてください。</translation>
    </message>
    <message>
      <source>The tiles mix {datums}, whose heights differ. No station can pass on them. Download them all in one edition.</source>
      <translation>タイルに {datums} が混在しており、標高が異なります。このままではどの断面も適合になりません。すべて同じ版でダウンロードしてください。</translation>
    </message>
    <message>
      <source>The heights are on {datum}. Give design levels on the same datum.</source>
      <translation>標高の基準は{datum}です。設計水位も同じ基準で指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/log_table.py</name>
    <message>
      <source>A table of logs needs the columns borehole, x and y (or longitude and latitude). Add them, or start from the template.</source>
      <translation>柱状図の表には、ボーリング名と x・y（または経度・緯度）の列が必要です。列を追加するか、テンプレートを使ってください。</translation>
    </message>
    <message>
      <source>“{layer}”, feature {id} is not one point. Place it, or delete it.</source>
      <translation>「{layer}」の地物 {id} が1つの点ではありません。位置を与えるか、削除してください。</translation>
    </message>
    <message>
      <source>It holds no borehole logs. They need a row or point for each layer, with the columns borehole, elevation, bottom and soil: start from the template.</source>
      <translation>柱状図が含まれていません。土層ごとに1行（1点）とし、ボーリング名・孔口標高・下端深度・土質の列が必要です。テンプレートを使ってください。</translation>
    </message>
    <message>
      <source>Column {number}, “{heading}”, is not known. Rename it ({names}), or start its heading with # to have it ignored.</source>
      <translation>{number}列目の「{heading}」は認識できません。名前を変更するか（{names}）、無視させる場合は見出しの先頭に#を付けてください。</translation>
    </message>
    <message>
      <source>{name}: these columns are not read: {columns}.</source>
      <translation>{name}：次の列は読み込みません：{columns}。</translation>
    </message>
    <message>
      <source>Some rows have no borehole. Give it on every row, or on each first row.</source>
      <translation>ボーリング番号のない行があります。すべての行か、各ボーリングの先頭行に記入してください。</translation>
    </message>
    <message>
      <source>It is {second} here, but {first} on another row of the same hole. Correct it, or give each hole its own name.</source>
      <translation>この行では {second} ですが、同じボーリングの別の行では {first} です。値を修正するか、ボーリングごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <source>“{hole}” has its collar at {level:g} m. Correct it, or empty it.</source>
      <translation>「{hole}」の孔口標高が {level:g} m です。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>“{hole}” is logged by elevation, so give its collar elevation too.</source>
      <translation>「{hole}」は標高で記載されているため、孔口標高も入力してください。</translation>
    </message>
    <message>
      <source>Give the layer a thickness above 0, or a bottom below {depth:g} m.</source>
      <translation>0より大きい層厚か、{depth:g} mより深い下端深度を指定してください。</translation>
    </message>
    <message>
      <source>The groundwater of “{hole}” is {depth:g} m below the collar, outside the hole. Give a depth, or head the column groundwater_elevation (水位標高).</source>
      <translation>「{hole}」の水位が孔口から {depth:g} m となり、孔の範囲外です。深度で入力するか、列の見出しを「水位標高」（groundwater_elevation）にしてください。</translation>
    </message>
    <message>
      <source>The row puts a boundary {given:g} m below the collar, but the other figures put it at {expected:g} m. Layers start at the collar, and have no gaps or overlaps.</source>
      <translation>この行では層境界が孔口から {given:g} m ですが、他の値からは {expected:g} m になります。土層は孔口から始め、隙間や重なりがないようにしてください。</translation>
    </message>
    <message>
      <source>The saturated weight is less than the unit weight. Correct one of them.</source>
      <translation>飽和単位体積重量が湿潤単位体積重量より小さくなっています。どちらかを修正してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/mlit.py</name>
    <message>
      <source>The header record announces {count:g} points, but {found} follow. Restore the missing rows, or correct the count.</source>
      <translation>ヘッダレコードの点数は{count:g}ですが、実際は{found}点です。欠けた行を戻すか、点数を修正してください。</translation>
    </message>
    <message>
      <source>A point needs a code, an offset and a level. Fill in the row.</source>
      <translation>各点にはコード、距離、標高が必要です。行に記入してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/point_table.py</name>
    <message>
      <source>No heading says where the rows lie. Give the columns x and y, or lon and lat, or a chainage (距離標).</source>
      <translation>位置を示す見出しがありません。X座標とY座標、経度と緯度、または距離標の列を設けてください。</translation>
    </message>
    <message>
      <source>The table has headings, but no rows. Check that it was saved.</source>
      <translation>表に見出しはありますが、データ行がありません。保存されているか確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/seepage_file.py</name>
    <message>
      <source>Rain cannot be negative.</source>
      <translation>降雨量に負の値は指定できません。</translation>
    </message>
    <message>
      <source>The soil must be in one piece above base_y. Lower the base.</source>
      <translation>地盤は base_y より上で連続している必要があります。底面を下げてください。</translation>
    </message>
    <message>
      <source>Give at least one soil layer.</source>
      <translation>土層を1つ以上指定してください。</translation>
    </message>
    <message>
      <source>Give a list of at most {most} items.</source>
      <translation>リストの要素は{most}個以下にしてください。</translation>
    </message>
    <message>
      <source>List the rows in order of their hours.</source>
      <translation>各行を時刻の順に並べてください。</translation>
    </message>
    <message>
      <source>The two waters meet over the ground. Lower one, or part them with a cut-off.</source>
      <translation>左右の水面が地表の上でつながっています。一方を下げるか、止水壁で仕切ってください。</translation>
    </message>
    <message>
      <source>No water reaches the soil. Give a level, or rain.</source>
      <translation>地盤に水が達していません。水位または降雨を指定してください。</translation>
    </message>
    <message>
      <source>Without hours the flow is steady, under the last level and rain given.</source>
      <translation>hours がないため、最後に与えた水位と降雨による定常解析を行います。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/settings_file.py</name>
    <message>
      <source>Write the settings as one JSON object of names and values, in curly brackets.</source>
      <translation>設定は、名前と値を波括弧で囲んだ1つのJSONオブジェクトとして記述してください。</translation>
    </message>
    <message>
      <source>These settings are in format {version}. Update Levee Screen to read them.</source>
      <translation>この設定の形式はバージョン{version}です。読み込むにはLevee Screenを更新してください。</translation>
    </message>
    <message>
      <source>The value must be in {unit}, not {stated}. Convert it and its unit.</source>
      <translation>値の単位は{stated}ではなく{unit}にしてください。値と単位を換算してください。</translation>
    </message>
    <message>
      <source>No settings were found. Give each a row, with its name and then its value.</source>
      <translation>設定が見つかりません。1行に1項目ずつ、名前、値の順に記入してください。</translation>
    </message>
    <message>
      <source>The value has no name beside it. Name it, or delete it.</source>
      <translation>値に対応する名前がありません。名前を記入するか、削除してください。</translation>
    </message>
    <message>
      <source>The row has more than a name and a value. Look for a comma inside the number, or add a header row with “name” and “value” above those two columns.</source>
      <translation>この行には名前と値以外のセルがあります。数値の中にカンマがないか確認するか、2つの列の上に「name」と「value」の見出し行を追加してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/slope_file.py</name>
    <message>
      <source>{place}: the key “{key}” is not known, and was ignored.</source>
      <translation>{place}: キー「{key}」は不明のため、無視しました。</translation>
    </message>
    <message>
      <source>Did you mean “{guess}”?</source>
      <translation>「{guess}」の誤りではありませんか。</translation>
    </message>
    <message>
      <source>This key is missing. Add it.</source>
      <translation>このキーがありません。追加してください。</translation>
    </message>
    <message>
      <source>{value:g} is out of range. Give a value from {low:g} to {high:g}.</source>
      <translation>{value:g}は範囲外です。{low:g}～{high:g}の値を指定してください。</translation>
    </message>
    <message>
      <source>“{value}” is not known. Choose from {choices}.</source>
      <translation>「{value}」は認識できません。{choices}から選んでください。</translation>
    </message>
    <message>
      <source>Expected a pair of numbers, such as [0, 12.5].</source>
      <translation>[0, 12.5]のような数値の組が必要です。</translation>
    </message>
    <message>
      <source>Give a list of 2 to {most} points, such as [[0, 10], [20, 15]].</source>
      <translation>[[0, 10], [20, 15]]のように、2～{most}点のリストを指定してください。</translation>
    </message>
    <message>
      <source>The line must not overhang. List its points in order of x.</source>
      <translation>オーバーハングする線は使えません。点をxの順に並べてください。</translation>
    </message>
    <message>
      <source>Expected keys and values between braces.</source>
      <translation>波括弧で囲んだキーと値が必要です。</translation>
    </message>
    <message>
      <source>Towards the {side} the ground rises {rise:.2f} m and falls only {fall:.2f} m, so the slope would slide uphill. Write “{other}”, or give exit_range if you do mean that side.</source>
      <translation>{side} の向きには地表が {rise:.2f} m 上がり、{fall:.2f} m しか下がらないため、斜面を上る向きのすべりになります。「{other}」と書くか、この向きで正しければ exit_range を指定してください。</translation>
    </message>
    <message>
      <source>This slope file is from a newer Levee Screen. Update to read it.</source>
      <translation>この斜面ファイルは新しいLevee Screenで作成されています。読み込むには更新してください。</translation>
    </message>
    <message>
      <source>Give a whole number of layers.</source>
      <translation>層の数は整数で指定してください。</translation>
    </message>
    <message>
      <source>Give lists of numbers only.</source>
      <translation>数値だけのリストを指定してください。</translation>
    </message>
    <message>
      <source>Give two or more numbers in rising order.</source>
      <translation>2つ以上の数値を昇順で指定してください。</translation>
    </message>
    <message>
      <source>Give a list for each x, with a head for each y.</source>
      <translation>x ごとに、各 y の水頭を並べたリストを指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/soil_columns.py</name>
    <message>
      <source>The grain sizes must not fall from D10 to D70. Check their columns.</source>
      <translation>粒径はD10からD70の順に大きくなる必要があります。列を確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/soil_values.py</name>
    <message>
      <source>No layer of the boreholes or of the table of foundation layers is named {names}. Write each name as the result's table of adopted soil values shows it.</source>
      <translation>ボーリングにも基礎地盤の地層表にも {names} という名前の地層はありません。結果の「採用した土質定数」の表にあるとおりの名前を書いてください。</translation>
    </message>
    <message>
      <source>No header row was found. The table needs the column name (地層名), and a soil or value column: start from the template.</source>
      <translation>見出し行が見つかりません。地層名の列と、土質または定数の列が必要です。テンプレートから作成してください。</translation>
    </message>
    <message>
      <source>The row has values, but no layer name. Give one.</source>
      <translation>この行には値がありますが、地層名がありません。地層名を入力してください。</translation>
    </message>
    <message>
      <source>“{name}” also has a row further up. Keep one of them.</source>
      <translation>「{name}」の行は上にもあります。どちらか一方にしてください。</translation>
    </message>
    <message>
      <source>The table has no rows. Fill it in, or leave it out.</source>
      <translation>表に行がありません。記入するか、入力から外してください。</translation>
    </message>
    <message>
      <source>“{soil}” is not a soil that can be classed. Write one such as gravel, fine sand, silt, clay, peat or rock.</source>
      <translation>「{soil}」は土質として分類できません。礫、細砂、シルト、粘土、腐植土、軟岩などと書いてください。</translation>
    </message>
    <message>
      <source>The layer has a cohesion but no friction. Give it: 0 if undrained.</source>
      <translation>この層には粘着力があり、内部摩擦角がありません。指定してください（非排水条件では0）。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/strata.py</name>
    <message>
      <source>No header row was found. The table needs a thickness column, and soil or strength columns: start from the template.</source>
      <translation>見出し行が見つかりません。層厚の列と、土質または強度の列が必要です。テンプレートから作成してください。</translation>
    </message>
    <message>
      <source>The column thickness (層厚) or bottom (下端深度) is missing. Add one.</source>
      <translation>層厚（thickness）または下端深度（bottom）の列がありません。どちらかを追加してください。</translation>
    </message>
    <message>
      <source>“{key}” also has rows further up. Keep a borehole's rows together.</source>
      <translation>「{key}」の行は上のほうにもあります。同じボーリングの行はまとめてください。</translation>
    </message>
    <message>
      <source>“{key}” has more than {limit} layers. Merge those that are alike.</source>
      <translation>「{key}」の層数が{limit}を超えています。似た層を統合してください。</translation>
    </message>
    <message>
      <source>The depth is {given:g} m, but the thicknesses add up to {expected:g} m. Layers start at 0, the land toe, and have no gaps or overlaps.</source>
      <translation>深度は{given:g} mですが、層厚の合計は{expected:g} mです。地層は裏法尻を0とし、隙間や重なりがないようにしてください。</translation>
    </message>
    <message>
      <source>“{soil}” is organic. Give its cohesion, friction and unit weight.</source>
      <translation>「{soil}」は有機質土です。粘着力、内部摩擦角、単位体積重量を指定してください。</translation>
    </message>
    <message>
      <source>The layer has no strength. Give its cohesion and friction, or a soil whose name ends in gravel, sand, silt or clay (it is “{soil}”).</source>
      <translation>この層には強度がありません。粘着力と内部摩擦角、または名前が礫、砂、シルト、粘土で終わる土質を指定してください（現在は「{soil}」）。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/survey_points.py</name>
    <message>
      <source>The section “{name}” has a level of {level:g} m. Correct it, or empty it.</source>
      <translation>断面「{name}」に標高{level:g} mの点があります。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>The section “{name}” has only one point. Check its name, or delete it.</source>
      <translation>断面「{name}」には1点しかありません。名前を確認するか、削除してください。</translation>
    </message>
    <message>
      <source>The section “{name}” is {length:g} m long. Look for a stray point in it.</source>
      <translation>断面「{name}」の長さが{length:g} mあります。離れた点が混じっていないか確認してください。</translation>
    </message>
    <message>
      <source>The section “{name}” covers the same ground twice. Name each survey apart.</source>
      <translation>断面「{name}」は同じ範囲を2回含んでいます。測量ごとに別の名前を付けてください。</translation>
    </message>
    <message>
      <source>The section “{name}” jumps to a level of exactly 0 at {count} points. They are taken as not measured. If they are real, write 0.001.</source>
      <translation>断面「{name}」の {count} 点で標高が急にちょうど 0 になっています。欠測として扱います。実測値であれば 0.001 と記入してください。</translation>
    </message>
    <message>
      <source>The points of “{name}” do not lie along one line. Give each section its own name, and check the coordinates.</source>
      <translation>「{name}」の点が一直線上にありません。断面ごとに名前を付け、座標を確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/surveys.py</name>
    <message>
      <source>No surveyed sections were found. Give a table with the columns profile, x, y and z, or chainage, offset and level, or a DAM or MLIT file.</source>
      <translation>測量断面が見つかりません。測点（profile）、x、y、標高（z）の列か、追加距離（chainage）、横断距離（offset）、標高（level）の列を持つ表、またはDAM形式か国土交通省形式のファイルを指定してください。</translation>
    </message>
    <message>
      <source>The folder holds {count} tables. Choose one with 1 to {limit} of them.</source>
      <translation>フォルダには表が{count}個あります。1～{limit}個のフォルダを選んでください。</translation>
    </message>
    <message>
      <source>The section “{name}” needs an x, a y and a z for every point. Fill them in.</source>
      <translation>断面「{name}」のすべての点にx、y、zが必要です。記入してください。</translation>
    </message>
    <message>
      <source>row {row}</source>
      <translation>{row}行目</translation>
    </message>
    <message>
      <source>“{value}” is not a chainage in m or km. Write it as 1250, 1.25k or 1k250.</source>
      <translation>「{value}」はmまたはkmの追加距離として読めません。1250、1.25k、1k250のように記入してください。</translation>
    </message>
    <message>
      <source>The other offsets say left or right. Write this one so too, as L12.0 or R3.5.</source>
      <translation>他の横断距離には左右の別があります。この値も L12.0、R3.5 のように記入してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/table_file.py</name>
    <message>
      <source>{name}, row {row}</source>
      <translation>{name}の{row}行目</translation>
    </message>
    <message>
      <source>This is an xls or a locked workbook. Save it as xlsx or CSV, unlocked.</source>
      <translation>xls形式か、保護されたブックです。保護を解除し、xlsxまたはCSVで保存してください。</translation>
    </message>
    <message>
      <source>The file is empty. Check that it is the right one, and saved.</source>
      <translation>ファイルが空です。正しいファイルか、保存済みかを確認してください。</translation>
    </message>
    <message>
      <source>More than one sheet could be meant: {names}. Hide or delete the others.</source>
      <translation>該当しそうなシートが複数あります：{names}。不要なシートを非表示にするか、削除してください。</translation>
    </message>
    <message>
      <source>It has more than {limit} rows. Split it.</source>
      <translation>行数が{limit}を超えています。分割してください。</translation>
    </message>
    <message>
      <source>This is JSON, XML or HTML, not a table. Save it as CSV or xlsx.</source>
      <translation>表ではなく、JSON、XMLまたはHTMLです。CSVまたはxlsxで保存してください。</translation>
    </message>
    <message>
      <source>Row {row} cannot be split into cells ({reason}). Check its quotation marks.</source>
      <translation>{row}行目をセルに分割できません（{reason}）。引用符を確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/readers/xlsx.py</name>
    <message>
      <source>This kind of file is not read. Save the table as xlsx or CSV.</source>
      <translation>この種類のファイルは読み込めません。表をxlsxまたはCSVで保存してください。</translation>
    </message>
    <message>
      <source>The sheet has more than {limit} cells. Split it.</source>
      <translation>シートのセル数が{limit}を超えています。分割してください。</translation>
    </message>
    <message>
      <source>date {serial}</source>
      <translation>日付 {serial}</translation>
    </message>
  </context>
  <context>
    <name>screening/result.py</name>
    <message>
      <source>{path} is not a Levee Screen result. Choose the output of a screening.</source>
      <translation>{path}はLevee Screenの結果ではありません。スクリーニングの出力を選んでください。</translation>
    </message>
    <message>
      <source>{path} is a result of format {found}, and this release reads up to format {known}. Update Levee Screen.</source>
      <translation>{path}の形式はバージョン{found}で、このリリースが読めるのは{known}までです。Levee Screenを更新してください。</translation>
    </message>
    <message>
      <source>The result {path} has lost its layer {layer}. Run the screening again.</source>
      <translation>結果{path}からレイヤ{layer}が失われています。スクリーニングを再実行してください。</translation>
    </message>
    <message>
      <source>The result {path} has no station {station}.</source>
      <translation>結果{path}に断面番号{station}がありません。</translation>
    </message>
  </context>
  <context>
    <name>screening/run_summary.py</name>
    <message>
      <source>Along {length} the verdict covers a level 1 earthquake only, and not one of level 2.</source>
      <translation>延長{length}の判定はレベル1地震動のみを対象とし、レベル2地震動は含まない。</translation>
    </message>
    <message>
      <source>Along {length} the verdict covers liquefaction in a level 2 earthquake. Slip under shaking is still checked only with kh.</source>
      <translation>延長{length}の判定はレベル2地震動による液状化を対象とする。慣性力によるすべりは、設計水平震度khでのみ照査している。</translation>
    </message>
    <message>
      <source>Screened {length} at {count} stations.</source>
      <translation>延長{length}、{count}断面をスクリーニングしました。</translation>
    </message>
    <message>
      <source>Passed: {length} ({percent} %)</source>
      <translation>適合：{length}（{percent}%）</translation>
    </message>
    <message>
      <source>Holds on assumed ground: {length} ({percent} %)</source>
      <translation>仮定地盤では満足：{length}（{percent} %）</translation>
    </message>
    <message>
      <source>Failed: {length} ({percent} %)</source>
      <translation>不適合：{length}（{percent}%）</translation>
    </message>
    <message>
      <source>Not assessed: {length} ({percent} %)</source>
      <translation>未評価：{length}（{percent}%）</translation>
    </message>
    <message>
      <source>Worst stations:</source>
      <translation>評価の低い断面：</translation>
    </message>
    <message>
      <source>The results for {length} rest on assumed ground, where nothing can pass. Give boreholes or tested soils.</source>
      <translation>{length}の結果は仮定した地盤に基づくため、適合にはなりません。ボーリングまたは土質試験の値を入力してください。</translation>
    </message>
    <message>
      <source>Checks that could not be made:</source>
      <translation>実施できなかった照査：</translation>
    </message>
    <message>
      <source>Cut {count} sections along {length}, and found a levee along {found}.</source>
      <translation>延長{length}で{count}断面を作成し、{found}で堤防を検出しました。</translation>
    </message>
    <message>
      <source>{check} (missing: {names})</source>
      <translation>{check}（不足するデータ・条件：{names}）</translation>
    </message>
    <message>
      <source>Flags:</source>
      <translation>注意事項：</translation>
    </message>
    <message>
      <source>Station {station}, line {line} at {chainage} m</source>
      <translation>断面番号{station}、堤防 {line}、{chainage} m</translation>
    </message>
    <message>
      <source>{verdict} ({checks})</source>
      <translation>{verdict}（{checks}）</translation>
    </message>
    <message>
      <source>safety factor {value} against {required} in {check}</source>
      <translation>{check}の安全率{value}（所要値{required}）</translation>
    </message>
    <message>
      <source>freeboard {value} m</source>
      <translation>余裕高 {value} m</translation>
    </message>
    <message>
      <source>margin {value} m</source>
      <translation>余裕度 {value} m</translation>
    </message>
    <message>
      <source>{place}: {facts}</source>
      <translation>{place}：{facts}</translation>
    </message>
  </context>
  <context>
    <name>screening/scenario.py</name>
    <message>
      <source>{name} cannot be emptied here. Give it a value, or screen the levee again.</source>
      <translation>{name} をここで空にすることはできません。値を指定するか、スクリーニングをやり直してください。</translation>
    </message>
    <message>
      <source>This station has no layer named “{name}”. Its layers are: {names}.</source>
      <translation>この断面に「{name}」という地層はありません。地層：{names}。</translation>
    </message>
    <message>
      <source>{name} overrides the layer “{layer}” at this station. Change that instead.</source>
      <translation>この断面では {name} が土層「{layer}」の値より優先されます。そちらを変更してください。</translation>
    </message>
    <message>
      <source>“{name}” is not a value of a layer. Use one of: {names}.</source>
      <translation>「{name}」は地層の値ではありません。次のいずれかを使ってください：{names}。</translation>
    </message>
  </context>
  <context>
    <name>screening/schema.py</name>
    <message>
      <source>Land slope slip, non-circular, worst case</source>
      <translation>裏法の非円弧すべり（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Water slope slip, non-circular, worst case</source>
      <translation>表法の非円弧すべり（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Sliding, worst case</source>
      <translation>滑動（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Overturning eccentricity, worst case</source>
      <translation>転倒の偏心量（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Bearing, worst case</source>
      <translation>支持力（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Passive wedge, worst case</source>
      <translation>受働破壊（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Erosion, worst case</source>
      <translation>侵食（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Uplift, worst case</source>
      <translation>盤ぶくれ（最も厳しいケース）</translation>
    </message>
    <message>
      <source>Land slope slip, static</source>
      <translation>裏法すべり（常時）</translation>
    </message>
    <message>
      <source>Land slope slip, flood</source>
      <translation>裏法すべり（洪水時）</translation>
    </message>
    <message>
      <source>Land slope slip, earthquake</source>
      <translation>裏法すべり（地震時）</translation>
    </message>
    <message>
      <source>Land slope slip, liquefaction</source>
      <translation>裏法すべり（液状化時）</translation>
    </message>
    <message>
      <source>Land slope slip, just built</source>
      <translation>裏法すべり（完成直後）</translation>
    </message>
    <message>
      <source>Land slope slip, tsunami</source>
      <translation>裏法すべり（津波時）</translation>
    </message>
    <message>
      <source>Water slope slip, static</source>
      <translation>表法すべり（常時）</translation>
    </message>
    <message>
      <source>Water slope slip, flood</source>
      <translation>表法すべり（洪水時）</translation>
    </message>
    <message>
      <source>Water slope slip, drawdown</source>
      <translation>表法すべり（水位急降下時）</translation>
    </message>
    <message>
      <source>Water slope slip, earthquake</source>
      <translation>表法すべり（地震時）</translation>
    </message>
    <message>
      <source>Water slope slip, liquefaction</source>
      <translation>表法すべり（液状化時）</translation>
    </message>
    <message>
      <source>Water slope slip, just built</source>
      <translation>表法すべり（完成直後）</translation>
    </message>
    <message>
      <source>Limit level, land slope slip</source>
      <translation>限界水位（裏法すべり）</translation>
    </message>
    <message>
      <source>Limit level, non-circular slip</source>
      <translation>限界水位（非円弧すべり）</translation>
    </message>
    <message>
      <source>Limit level, uplift</source>
      <translation>限界水位（盤ぶくれ）</translation>
    </message>
    <message>
      <source>Limit level, erosion</source>
      <translation>限界水位（侵食）</translation>
    </message>
    <message>
      <source>Limit level, sliding</source>
      <translation>限界水位（滑動）</translation>
    </message>
    <message>
      <source>Limit level, overturning</source>
      <translation>限界水位（転倒）</translation>
    </message>
    <message>
      <source>Limit level, bearing</source>
      <translation>限界水位（支持力）</translation>
    </message>
    <message>
      <source>Limit level, passive wedge</source>
      <translation>限界水位（受働破壊）</translation>
    </message>
    <message>
      <source>Station</source>
      <translation>断面番号</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Verdict</source>
      <translation>判定</translation>
    </message>
    <message>
      <source>Missing data</source>
      <translation>不足するデータ・条件</translation>
    </message>
    <message>
      <source>Load case</source>
      <translation>荷重ケース</translation>
    </message>
    <message>
      <source>Check</source>
      <translation>照査項目</translation>
    </message>
    <message>
      <source>Crest level</source>
      <translation>天端高</translation>
    </message>
    <message>
      <source>Water toe level</source>
      <translation>表法尻の標高</translation>
    </message>
    <message>
      <source>Land toe level</source>
      <translation>裏法尻の標高</translation>
    </message>
    <message>
      <source>Why not assessed</source>
      <translation>未評価の理由</translation>
    </message>
    <message>
      <source>Failed checks</source>
      <translation>不適合の照査項目</translation>
    </message>
    <message>
      <source>Required safety factor</source>
      <translation>所要安全率</translation>
    </message>
    <message>
      <source>Safety factor ÷ required</source>
      <translation>安全率÷所要値</translation>
    </message>
    <message>
      <source>Governing load case</source>
      <translation>決定ケース</translation>
    </message>
    <message>
      <source>Robustness margin</source>
      <translation>粘り強さの余裕度</translation>
    </message>
    <message>
      <source>Margin set by</source>
      <translation>余裕度を決める照査項目</translation>
    </message>
    <message>
      <source>Load case of the margin</source>
      <translation>余裕度を決める荷重ケース</translation>
    </message>
    <message>
      <source>Reserve above the design level</source>
      <translation>設計水位に対する余裕</translation>
    </message>
    <message>
      <source>Piping and uplift, least reserve</source>
      <translation>パイピング・盤ぶくれ（最小の余裕比）</translation>
    </message>
    <message>
      <source>Required freeboard</source>
      <translation>必要余裕高</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>堤高</translation>
    </message>
    <message>
      <source>Water slope, n of 1:n</source>
      <translation>表法勾配（1:nのn）</translation>
    </message>
    <message>
      <source>Land slope, n of 1:n</source>
      <translation>裏法勾配（1:nのn）</translation>
    </message>
    <message>
      <source>Checks not assessed</source>
      <translation>未評価の照査項目</translation>
    </message>
    <message>
      <source>Error message</source>
      <translation>エラーメッセージ</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>施設区分</translation>
    </message>
    <message>
      <source>Earthquake level covered</source>
      <translation>照査対象の地震動レベル</translation>
    </message>
    <message>
      <source>River bank</source>
      <translation>左右岸</translation>
    </message>
    <message>
      <source>Bearing towards the land</source>
      <translation>陸側への方位角</translation>
    </message>
    <message>
      <source>Part of the line</source>
      <translation>線のパート</translation>
    </message>
    <message>
      <source>From chainage</source>
      <translation>起点の追加距離</translation>
    </message>
    <message>
      <source>To chainage</source>
      <translation>終点の追加距離</translation>
    </message>
    <message>
      <source>Length</source>
      <translation>延長</translation>
    </message>
    <message>
      <source>Distance to the borehole</source>
      <translation>ボーリングまでの距離</translation>
    </message>
    <message>
      <source>Water toe offset</source>
      <translation>表法尻の横断距離</translation>
    </message>
    <message>
      <source>Water shoulder offset</source>
      <translation>表法肩の横断距離</translation>
    </message>
    <message>
      <source>Land shoulder offset</source>
      <translation>裏法肩の横断距離</translation>
    </message>
    <message>
      <source>Land toe offset</source>
      <translation>裏法尻の横断距離</translation>
    </message>
    <message>
      <source>Ditch offset</source>
      <translation>水路の横断距離</translation>
    </message>
    <message>
      <source>Number of berms</source>
      <translation>小段の数</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>値</translation>
    </message>
    <message>
      <source>Required value</source>
      <translation>所要値</translation>
    </message>
    <message>
      <source>Passes</source>
      <translation>適合</translation>
    </message>
    <message>
      <source>Unit</source>
      <translation>単位</translation>
    </message>
    <message>
      <source>Kind of value</source>
      <translation>値の種類</translation>
    </message>
    <message>
      <source>Role in the verdict</source>
      <translation>判定での扱い</translation>
    </message>
    <message>
      <source>Circle centre offset</source>
      <translation>円弧中心の横断距離</translation>
    </message>
    <message>
      <source>Circle centre level</source>
      <translation>円弧中心の標高</translation>
    </message>
    <message>
      <source>Circle radius</source>
      <translation>円弧の半径</translation>
    </message>
    <message>
      <source>Slip entry offset</source>
      <translation>すべり面始点の横断距離</translation>
    </message>
    <message>
      <source>Slip exit offset</source>
      <translation>すべり面終点の横断距離</translation>
    </message>
    <message>
      <source>Workings</source>
      <translation>計算内訳</translation>
    </message>
    <message>
      <source>Non-circular slip surface</source>
      <translation>非円弧すべり面</translation>
    </message>
    <message>
      <source>Above the crest</source>
      <translation>天端からの高さ</translation>
    </message>
    <message>
      <source>Reached the search cap</source>
      <translation>探索上限に到達</translation>
    </message>
    <message>
      <source>Needed for the margin</source>
      <translation>余裕度の算定に必須</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>地層</translation>
    </message>
    <message>
      <source>Part of the fill</source>
      <translation>堤体の一部</translation>
    </message>
    <message>
      <source>Top level under the crest</source>
      <translation>天端下の上面標高</translation>
    </message>
    <message>
      <source>Bottom level under the crest</source>
      <translation>天端下の下面標高</translation>
    </message>
    <message>
      <source>Soil type</source>
      <translation>土質区分</translation>
    </message>
    <message>
      <source>Basis of the strength</source>
      <translation>強度の根拠</translation>
    </message>
    <message>
      <source>Least permeability</source>
      <translation>透水係数の下限</translation>
    </message>
    <message>
      <source>Greatest permeability</source>
      <translation>透水係数の上限</translation>
    </message>
    <message>
      <source>Other values that were measured</source>
      <translation>その他の試験値</translation>
    </message>
    <message>
      <source>Format version</source>
      <translation>形式のバージョン</translation>
    </message>
    <message>
      <source>Sections only</source>
      <translation>横断面のみ</translation>
    </message>
    <message>
      <source>Number of stations</source>
      <translation>断面数</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>入力データ</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>設定</translation>
    </message>
    <message>
      <source>Content</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>Key</source>
      <translation>キー</translation>
    </message>
    <message>
      <source>Fingerprint</source>
      <translation>照合値</translation>
    </message>
    <message>
      <source>Segments</source>
      <translation>区間</translation>
    </message>
    <message>
      <source>Stations</source>
      <translation>断面</translation>
    </message>
    <message>
      <source>Sections</source>
      <translation>横断面</translation>
    </message>
    <message>
      <source>Checks</source>
      <translation>照査結果</translation>
    </message>
    <message>
      <source>Limit levels</source>
      <translation>限界水位</translation>
    </message>
    <message>
      <source>Adopted soil values</source>
      <translation>採用した土質定数</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>実行情報</translation>
    </message>
    <message>
      <source>Section data</source>
      <translation>横断面データ</translation>
    </message>
    <message>
      <source>Shared data</source>
      <translation>共通データ</translation>
    </message>
  </context>
  <context>
    <name>screening/sectioning/cutting.py</name>
    <message>
      <source>No terrain data</source>
      <translation>地形データなし</translation>
    </message>
    <message>
      <source>No levee found</source>
      <translation>堤防を検出できない</translation>
    </message>
    <message>
      <source>No design level</source>
      <translation>設計水位なし</translation>
    </message>
    <message>
      <source>Invalid attribute</source>
      <translation>属性値が不正</translation>
    </message>
    <message>
      <source>Surveyed sections were given, so “{layer}” is not read.</source>
      <translation>測量断面が指定されたため、「{layer}」は読み込みません。</translation>
    </message>
    <message>
      <source>There is no terrain. Give a DEM, or surveyed sections.</source>
      <translation>地形データがありません。DEMまたは測量断面を指定してください。</translation>
    </message>
    <message>
      <source>Stations: {count}, on {length:.2f} km of line.</source>
      <translation>断面数：{count}、延長：{length:.2f} km。</translation>
    </message>
    <message>
      <source>“{layer}” is mapped in feet, but does not say what its heights are in. They are taken as metres. If they are feet, say so in the setting {name}.</source>
      <translation>「{layer}」の座標はフィートですが、標高の単位が不明です。メートルとして扱います。フィートの場合は設定項目{name}で指定してください。</translation>
    </message>
    <message>
      <source>{count} of {total} stations lie outside “{layer}”. If they should not, check the CRS of both layers.</source>
      <translation>{total}断面のうち{count}断面が「{layer}」の範囲外です。想定と違う場合は、両レイヤのCRSを確認してください。</translation>
    </message>
    <message>
      <source>Line {name}, chainage {chainage:.0f}: the design level is {level:.2f} m, but the ground lies between {low:.2f} and {high:.2f} m. Check that both have one datum and are in metres. Such stations cannot pass.</source>
      <translation>堤防 {name}、追加距離{chainage:.0f}：設計水位は{level:.2f} mですが、地盤高は{low:.2f}～{high:.2f} mです。基準面が同じで、単位がメートルであることを確認してください。このような断面は適合になりません。</translation>
    </message>
    <message>
      <source>The {size:.1f} m cells of “{layer}” are too coarse for some of the levee, and flatten its slopes. Such stations cannot pass. Use a finer DEM, or surveyed sections.</source>
      <translation>「{layer}」のセル（{size:.1f} m）は堤防の一部に対して粗すぎ、法面が実際より緩くなります。このような断面は適合になりません。より細かいDEMか測量断面を使ってください。</translation>
    </message>
    <message>
      <source>“{layer}” gave no level at the stations tried. Check its CRS and extent, the water side and, for points, the setting point_distance.</source>
      <translation>試した断面では「{layer}」から水位が得られませんでした。CRSと範囲、水側、ポイントの場合は設定項目point_distanceを確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/sectioning/dem_doubts.py</name>
    <message>
      <source>“{layer}” is coarser than it looks: near chainage {chainage:.0f} of line {name}, it was resampled from cells of about 4 m or more, which flatten the slopes. Such stations cannot pass. Use a DEM that was measured on fine cells, or surveyed sections.</source>
      <translation>「{layer}」は見かけより粗いデータです。堤防 {name} の追加距離 {chainage:.0f} 付近では、約4 m以上のセルから再サンプリングされており、法面が実際より緩くなります。該当する断面は適合になりません。細かいセルで計測されたDEMか、測量断面を使ってください。</translation>
    </message>
    <message>
      <source>The heights of “{layer}” are rounded to steps of {step:.2g} m, which hides the true crest and slopes. Such stations cannot pass. Use the DEM as it was before it was rounded.</source>
      <translation>「{layer}」の標高は {step:.2g} m 刻みに丸められており、実際の天端高と法面が分かりません。該当する断面は適合になりません。丸める前のDEMを使ってください。</translation>
    </message>
    <message>
      <source>Line {name}, chainage {chainage:.0f}: read as metres, “{layer}” shows a levee that is {height:.0f} m high and too steep for soil. Its heights may be in feet, decimetres or centimetres. Nothing there can pass until you give the unit in the setting dem_unit.</source>
      <translation>堤防 {name}、追加距離 {chainage:.0f}: 「{layer}」をメートル単位として読むと、堤防の高さが {height:.0f} m で、土堤としては急すぎます。標高の単位がフィート、デシメートル、センチメートルの可能性があります。設定 dem_unit で単位を指定するまで、適合になりません。</translation>
    </message>
    <message>
      <source>Line {name}, chainage {chainage:.0f}: “{layer}” steps abruptly to exactly 0 or −1, which was taken as nodata. Such stations cannot pass until the file declares its nodata value. Set it in QGIS under Layer Properties &gt; Transparency, or with gdal_translate -a_nodata.</source>
      <translation>堤防 {name}、追加距離 {chainage:.0f}: 「{layer}」の標高が急にちょうど 0 または −1 になるため、欠測として扱いました。ファイルに欠測値（nodata）が設定されるまで、該当する断面は適合になりません。QGISの［レイヤプロパティ］&gt;［透明度］か、gdal_translate -a_nodata で設定してください。</translation>
    </message>
    <message>
      <source>“{layer}” mixes heights on {datums}, so no design level fits all of it, and nothing can pass. Download its tiles in one edition.</source>
      <translation>「{layer}」には {datums} の標高が混在しており、全体に合う設計水位がないため、適合になりません。同じ版のタイルをダウンロードしてください。</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/consequence.py</name>
    <message>
      <source>“{layer}” has no features. Choose another layer, or clear its selection.</source>
      <translation>「{layer}」に地物がありません。別のレイヤを選ぶか、選択を解除してください。</translation>
    </message>
    <message>
      <source>Nothing in “{layer}” lies within {distance:g} m of a site, on its land side and below its design level. Check the layer's CRS and levels, and the distance.</source>
      <translation>「{layer}」には、箇所から{distance:g} m以内の陸側で、設計水位より低い地物がありません。レイヤのCRSと標高、および距離を確認してください。</translation>
    </message>
    <message>
      <source>A consequence cannot be negative. Correct it, or leave it empty.</source>
      <translation>影響度に負の値は使えません。修正するか、空欄にしてください。</translation>
    </message>
    <message>
      <source>Choose the field of “{layer}” that holds each line's consequence.</source>
      <translation>「{layer}」の、各堤防の影響度のフィールドを選んでください。</translation>
    </message>
    <message>
      <source>“{layer}” gives no consequence for {count} of {total} sites, by position or by name. They are ranked with the mean of the others.</source>
      <translation>{total}箇所のうち{count}箇所は、位置でも名前でも「{layer}」から影響度が得られません。他の箇所の平均値で順位を付けます。</translation>
    </message>
    <message>
      <source>No feature of “{layer}” is a place on Earth. Check its CRS.</source>
      <translation>「{layer}」の地物はどれも地球上の位置になりません。CRSを確認してください。</translation>
    </message>
    <message>
      <source>“{field}” is empty on {count} features of “{layer}”, which count as 0.</source>
      <translation>「{layer}」の地物{count}件で「{field}」が空のため、0として数えます。</translation>
    </message>
    <message>
      <source>Features of “{layer}” with no level of their own are taken to stand on the ground of the nearest section, which goes on level past its end.</source>
      <translation>「{layer}」の地物のうち標高のないものは、最寄りの横断面の地盤上にあるものとします。横断面の端より先は水平とみなします。</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/coverage.py</name>
    <message>
      <source>Terrain and design level</source>
      <translation>地形と設計水位</translation>
    </message>
    <message>
      <source>Soils given</source>
      <translation>入力した土質定数</translation>
    </message>
    <message>
      <source>Assumed ground</source>
      <translation>仮定した地盤</translation>
    </message>
    <message>
      <source>Doubtful inputs</source>
      <translation>疑義のある入力</translation>
    </message>
    <message>
      <source>For the margin only</source>
      <translation>余裕度にのみ反映</translation>
    </message>
    <message>
      <source>The ground is not known</source>
      <translation>地盤が不明</translation>
    </message>
    <message>
      <source>Screened before this check existed</source>
      <translation>この照査がない版で計算</translation>
    </message>
    <message>
      <source>The rain was set to nothing</source>
      <translation>降雨なしと設定</translation>
    </message>
    <message>
      <source>No accelerogram, and no liquefaction found</source>
      <translation>加速度波形がなく、液状化も確認されない</translation>
    </message>
    <message>
      <source>Not a check of this structure</source>
      <translation>この構造では対象外</translation>
    </message>
    <message>
      <source>Crest too low</source>
      <translation>天端高の不足</translation>
    </message>
    <message>
      <source>Crest width and gradients</source>
      <translation>天端幅と法勾配</translation>
    </message>
    <message>
      <source>Slip and sloughing</source>
      <translation>すべりと表層崩壊</translation>
    </message>
    <message>
      <source>Sliding, overturning and bearing</source>
      <translation>滑動、転倒、支持力</translation>
    </message>
    <message>
      <source>Piping</source>
      <translation>パイピング</translation>
    </message>
    <message>
      <source>Rain soaking in</source>
      <translation>降雨の浸透</translation>
    </message>
    <message>
      <source>Earthquake shaking</source>
      <translation>地震時の慣性力</translation>
    </message>
    <message>
      <source>Settlement in an earthquake</source>
      <translation>地震による沈下</translation>
    </message>
    <message>
      <source>Erosion by overflow</source>
      <translation>越水による侵食</translation>
    </message>
    <message>
      <source>Scour and wave attack</source>
      <translation>洗掘と波浪による侵食</translation>
    </message>
    <message>
      <source>Settlement by consolidation</source>
      <translation>圧密沈下</translation>
    </message>
    <message>
      <source>Culverts, pipes and burrows</source>
      <translation>樋門、埋設管、動物の巣穴</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/options.py</name>
    <message>
      <source>A station with a smaller margin is weak even if it passes, and every measure must reach it. Left empty, only failures are weak.</source>
      <translation>余裕度がこれより小さい断面は、適合でも弱部とし、対策工はこの値を満たすものとします。空欄の場合は、不適合の断面だけを弱部とします。</translation>
    </message>
    <message>
      <source>Weak stretches of one line that are no further apart than this make one site.</source>
      <translation>同じ堤防の弱部は、間隔がこの距離以下なら1つの箇所にまとめます。</translation>
    </message>
    <message>
      <source>A shorter site is extended over its sound neighbours. It is never dropped.</source>
      <translation>これより短い箇所は、隣の健全な区間まで延ばします。除外はしません。</translation>
    </message>
    <message>
      <source>How far from a site buildings or people on the land side count.</source>
      <translation>陸側の建物や人口を、箇所からどの距離まで数えるか。</translation>
    </message>
    <message>
      <source>In the currency of the unit prices. Sites are funded in the order of rank.</source>
      <translation>単価と同じ通貨で指定します。順位の高い箇所から予算を割り当てます。</translation>
    </message>
    <message>
      <source>The power of severity in the score.</source>
      <translation>評点における深刻度の指数。</translation>
    </message>
    <message>
      <source>The power of the length factor in the score. 0 leaves length out.</source>
      <translation>評点における延長係数の指数。0では延長を考慮しません。</translation>
    </message>
    <message>
      <source>The power of the consequence factor in the score. 0 leaves consequence out.</source>
      <translation>評点における影響度係数の指数。0では影響度を考慮しません。</translation>
    </message>
    <message>
      <source>Coefficient of variation, for a soil whose strengths were both given.</source>
      <translation>粘着力と内部摩擦角の両方を入力した土の変動係数。</translation>
    </message>
    <message>
      <source>Coefficient of variation of tan φ, for the same soils.</source>
      <translation>同じ土のtan φの変動係数。</translation>
    </message>
    <message>
      <source>Coefficient of variation, for a soil whose strengths are assumed. Soils known by SPT N lie halfway between given and assumed.</source>
      <translation>強度が仮定値の土の変動係数。N値から推定した土は、入力値と仮定値の中間とします。</translation>
    </message>
    <message>
      <source>A site that falls short with at least this probability is to be improved. Otherwise its soils are to be investigated.</source>
      <translation>所要値を下回る確率がこれ以上の箇所は要対策、それ以外は土質の要調査とします。</translation>
    </message>
    <message>
      <source>“{name}” is not an option of ranking. Use one of: {names}.</source>
      <translation>「{name}」は順位付けのオプションにありません。次から選んでください：{names}。</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/problems.py</name>
    <message>
      <source>Margin target</source>
      <translation>余裕度の目標値</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/reaches.py</name>
    <message>
      <source>Improve</source>
      <translation>要対策</translation>
    </message>
    <message>
      <source>Investigate</source>
      <translation>要調査</translation>
    </message>
    <message>
      <source>Survey</source>
      <translation>要測量</translation>
    </message>
    <message>
      <source>The margin is unknown</source>
      <translation>余裕度が不明</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/site_schema.py</name>
    <message>
      <source>Added fill</source>
      <translation>盛土</translation>
    </message>
    <message>
      <source>Extra land</source>
      <translation>追加用地</translation>
    </message>
    <message>
      <source>Dug out and rebuilt</source>
      <translation>掘削埋戻し</translation>
    </message>
    <message>
      <source>Drain stone</source>
      <translation>ドレーン材</translation>
    </message>
    <message>
      <source>Geotextile</source>
      <translation>ジオテキスタイル</translation>
    </message>
    <message>
      <source>Anchored facing</source>
      <translation>根入れ式法面保護工</translation>
    </message>
    <message>
      <source>Overflow blocks on a filter sheet</source>
      <translation>被覆ブロックと吸出し防止材</translation>
    </message>
    <message>
      <source>Crest pavement</source>
      <translation>天端舗装</translation>
    </message>
    <message>
      <source>Geotextile blocks</source>
      <translation>ジオテキブロック</translation>
    </message>
    <message>
      <source>Concrete</source>
      <translation>コンクリート</translation>
    </message>
    <message>
      <source>Rubble</source>
      <translation>割石</translation>
    </message>
    <message>
      <source>Cut-off wall</source>
      <translation>川表遮水工</translation>
    </message>
    <message>
      <source>Blanket clay</source>
      <translation>ブランケット用粘性土</translation>
    </message>
    <message>
      <source>Soil bags</source>
      <translation>高機能土のう</translation>
    </message>
    <message>
      <source>Gabions</source>
      <translation>ふとんかご</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>順位</translation>
    </message>
    <message>
      <source>Measure</source>
      <translation>対策工</translation>
    </message>
    <message>
      <source>Size of the work</source>
      <translation>対策工の規模</translation>
    </message>
    <message>
      <source>Cost</source>
      <translation>概算工事費</translation>
    </message>
    <message>
      <source>Verdict after the work</source>
      <translation>対策後の判定</translation>
    </message>
    <message>
      <source>Safety factor after the work</source>
      <translation>対策後の安全率</translation>
    </message>
    <message>
      <source>Safety factor ÷ required, after the work</source>
      <translation>対策後の安全率÷所要値</translation>
    </message>
    <message>
      <source>Robustness margin after the work</source>
      <translation>対策後の粘り強さの余裕度</translation>
    </message>
    <message>
      <source>Freeboard after the work</source>
      <translation>対策後の余裕高</translation>
    </message>
    <message>
      <source>Items without a price</source>
      <translation>単価のない項目</translation>
    </message>
    <message>
      <source>Cautions on the work</source>
      <translation>対策工の留意点</translation>
    </message>
    <message>
      <source>Design</source>
      <translation>設計諸元</translation>
    </message>
    <message>
      <source>Probability of falling short</source>
      <translation>所要値を下回る確率</translation>
    </message>
    <message>
      <source>Probability of a factor under 1</source>
      <translation>安全率が1を下回る確率</translation>
    </message>
    <message>
      <source>Reliability index β</source>
      <translation>信頼性指標β</translation>
    </message>
    <message>
      <source>Input that matters most</source>
      <translation>最も影響の大きい入力値</translation>
    </message>
    <message>
      <source>Its foundation layer</source>
      <translation>該当する地層</translation>
    </message>
    <message>
      <source>Action</source>
      <translation>対応区分</translation>
    </message>
    <message>
      <source>Outcome of sizing</source>
      <translation>対策工の検討結果</translation>
    </message>
    <message>
      <source>Within the budget</source>
      <translation>予算内</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>評点</translation>
    </message>
    <message>
      <source>Severity</source>
      <translation>深刻度</translation>
    </message>
    <message>
      <source>Length factor</source>
      <translation>延長係数</translation>
    </message>
    <message>
      <source>Consequence factor</source>
      <translation>影響度係数</translation>
    </message>
    <message>
      <source>Weak or unassessed length</source>
      <translation>弱部・未評価の延長</translation>
    </message>
    <message>
      <source>Consequence</source>
      <translation>影響度</translation>
    </message>
    <message>
      <source>Best rank over the soils' range</source>
      <translation>土質定数の変動による最高順位</translation>
    </message>
    <message>
      <source>Worst rank over the soils' range</source>
      <translation>土質定数の変動による最低順位</translation>
    </message>
    <message>
      <source>Best rank under other weights</source>
      <translation>重みの変更による最高順位</translation>
    </message>
    <message>
      <source>Worst rank under other weights</source>
      <translation>重みの変更による最低順位</translation>
    </message>
    <message>
      <source>Checks that no measure clears</source>
      <translation>どの対策工でも適合しない照査項目</translation>
    </message>
    <message>
      <source>Worst station</source>
      <translation>最も評価の低い断面</translation>
    </message>
    <message>
      <source>Chainage of the worst station</source>
      <translation>最も評価の低い断面の追加距離</translation>
    </message>
    <message>
      <source>First station</source>
      <translation>最初の断面</translation>
    </message>
    <message>
      <source>Last station</source>
      <translation>最後の断面</translation>
    </message>
    <message>
      <source>Chosen</source>
      <translation>採用</translation>
    </message>
    <message>
      <source>Reliability index against falling short</source>
      <translation>所要値に対する信頼性指標</translation>
    </message>
    <message>
      <source>Order</source>
      <translation>順位</translation>
    </message>
    <message>
      <source>Depth from the crest</source>
      <translation>天端からの掘進長</translation>
    </message>
    <message>
      <source>Length that it would settle</source>
      <translation>地盤が判明する延長</translation>
    </message>
    <message>
      <source>Of that, now failing</source>
      <translation>うち現在不適合の延長</translation>
    </message>
    <message>
      <source>Replaces the borehole</source>
      <translation>再調査するボーリング</translation>
    </message>
    <message>
      <source>What is wrong with that borehole</source>
      <translation>そのボーリングの問題点</translation>
    </message>
    <message>
      <source>Option</source>
      <translation>オプション</translation>
    </message>
    <message>
      <source>Sites</source>
      <translation>要注意箇所</translation>
    </message>
    <message>
      <source>Measures</source>
      <translation>対策工</translation>
    </message>
    <message>
      <source>Reliability</source>
      <translation>信頼性</translation>
    </message>
    <message>
      <source>Ranking options</source>
      <translation>順位付けのオプション</translation>
    </message>
    <message>
      <source>Proposed boreholes</source>
      <translation>追加ボーリングの候補</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/site_styles.py</name>
    <message>
      <source>Investigate: the soils would decide</source>
      <translation>要調査：土質定数しだい</translation>
    </message>
    <message>
      <source>Investigate: data are missing</source>
      <translation>要調査：データ不足</translation>
    </message>
    <message>
      <source>Falls short: 90 % or more</source>
      <translation>所要値を下回る確率：90%以上</translation>
    </message>
    <message>
      <source>50 to 90 %</source>
      <translation>50～90%</translation>
    </message>
    <message>
      <source>20 to 50 %</source>
      <translation>20～50%</translation>
    </message>
    <message>
      <source>5 to 20 %</source>
      <translation>5～20%</translation>
    </message>
    <message>
      <source>1 to 5 %</source>
      <translation>1～5%</translation>
    </message>
    <message>
      <source>Under 1 %</source>
      <translation>1%未満</translation>
    </message>
    <message>
      <source>Proposed borehole</source>
      <translation>追加ボーリングの候補</translation>
    </message>
    <message>
      <source>Bore {order}</source>
      <translation>候補 {order}</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/site_summary.py</name>
    <message>
      <source>{order}. {line_id}, at {chainage:,.0f} m, {depth:.0f} m deep, would settle {settles:,.0f} m.</source>
      <translation>{order}. {line_id}、{chainage:,.0f} m 地点、掘進長 {depth:.0f} m。{settles:,.0f} m の区間が判明します。</translation>
    </message>
    <message>
      <source>It replaces {replaces}.</source>
      <translation>{replaces} の再調査です。</translation>
    </message>
    <message>
      <source>There are no sites: no station is weak, and every station was assessed.</source>
      <translation>要注意箇所はありません。すべての断面を評価し、弱部はありませんでした。</translation>
    </message>
    <message>
      <source>Sites: {count}.</source>
      <translation>要注意箇所：{count}箇所。</translation>
    </message>
    <message>
      <source>{action}: {count} ({length:,.0f} m in all)</source>
      <translation>{action}：{count}箇所（計{length:,.0f} m）</translation>
    </message>
    <message>
      <source>First in rank:</source>
      <translation>上位の箇所：</translation>
    </message>
    <message>
      <source>Sites that need individual design, as no ordinary measure is enough: {count}.</source>
      <translation>標準的な対策では足りず、個別の設計が必要な箇所：{count}。</translation>
    </message>
    <message>
      <source>Stations that pass, but have one chance in five or more of falling short: {count}. See the Reliability layer.</source>
      <translation>適合だが、所要値を下回る確率が20%以上の断面：{count}。信頼性レイヤを確認してください。</translation>
    </message>
    <message>
      <source>No unit prices were given, so there are quantities but no costs.</source>
      <translation>単価の指定がないため、数量のみを示し、概算工事費は示さない。</translation>
    </message>
    <message>
      <source>Measures that use these items have no cost, for want of a price: {items}.</source>
      <translation>次の項目は単価がないため、これを使う対策工の概算工事費は計算していない：{items}。</translation>
    </message>
    <message>
      <source>Sites within the budget of {budget:,.0f}: {count}, costing {cost:,.0f}.</source>
      <translation>予算{budget:,.0f}以内の箇所：{count}、概算工事費{cost:,.0f}。</translation>
    </message>
    <message>
      <source>Line {name}</source>
      <translation>堤防 {name}</translation>
    </message>
    <message>
      <source>Proposed boreholes: {count}, which would settle {length:,.0f} m of assumed ground.</source>
      <translation>追加ボーリングの候補は{count}本で、地盤を仮定している{length:,.0f} mの区間が判明する。</translation>
    </message>
    <message>
      <source>holds on assumed ground, at {ratio:.2f} × the required factor</source>
      <translation>仮定地盤では満足（所要安全率の{ratio:.2f}倍）</translation>
    </message>
    <message>
      <source>{rank}. {line_id}, {start:,.0f} to {end:,.0f} m. {what}: {why}. {work}.</source>
      <translation>{rank}. {line_id}、{start:,.0f}～{end:,.0f} m。{what}：{why}。{work}。</translation>
    </message>
  </context>
  <context>
    <name>screening/sites/spreadsheet.py</name>
    <message>
      <source>{path} is an input of this job. Choose another file for the output.</source>
      <translation>{path}はこの処理の入力です。出力には別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>The spreadsheet {path} must have a name that ends in .xlsx or .csv.</source>
      <translation>一覧表{path}の拡張子は.xlsxまたは.csvにしてください。</translation>
    </message>
    <message>
      <source>The folder of {path} does not exist. Create it, or choose another.</source>
      <translation>{path}のフォルダがありません。作成するか、別のフォルダを選んでください。</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>はい</translation>
    </message>
    <message>
      <source>No</source>
      <translation>いいえ</translation>
    </message>
  </context>
  <context>
    <name>screening/slope_export.py</name>
    <message>
      <source>Station {station} has no slip analysis. Choose an assessed embankment.</source>
      <translation>断面番号{station}にはすべり解析がありません。評価済みの盛土の断面を選んでください。</translation>
    </message>
    <message>
      <source>Station {station} has no {case} case on the {side} side. It has: {cases}.</source>
      <translation>断面番号{station}の{side}側には{case}のケースがありません。あるケース：{cases}。</translation>
    </message>
    <message>
      <source>{path} does not end in .json. Choose such a name.</source>
      <translation>{path}の拡張子が.jsonではありません。名前を変更してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/standards.py</name>
    <message>
      <source>The calculation failed</source>
      <translation>計算に失敗</translation>
    </message>
    <message>
      <source>A wall crest above its base</source>
      <translation>底面より高い直立壁の天端高</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/alignment.py</name>
    <message>
      <source>{place} is left out: it is empty, or not a line.</source>
      <translation>{place}は空であるかラインではないため、除外しました。</translation>
    </message>
    <message>
      <source>“{layer}” has no lines. Choose a line layer, or clear its selection.</source>
      <translation>「{layer}」にラインがありません。ラインレイヤを選ぶか、選択を解除してください。</translation>
    </message>
    <message>
      <source>{place}: a line is left out, as its coordinates do not fit the CRS.</source>
      <translation>{place}：座標がCRSに合わないラインを除外しました。</translation>
    </message>
    <message>
      <source>{place}: a line is left out, as it is shorter than {length:g} m.</source>
      <translation>{place}：{length:g} m未満のラインを除外しました。</translation>
    </message>
    <message>
      <source>No line of “{layer}” is {length:g} m long. Check the layer and its CRS.</source>
      <translation>「{layer}」には{length:g} m以上のラインがありません。レイヤとCRSを確認してください。</translation>
    </message>
    <message>
      <source>The lines of “{layer}” are {length:,.0f} km long, and the limit is {limit:,.0f} km. Check the layer's CRS, or screen it in parts.</source>
      <translation>「{layer}」の総延長は{length:,.0f} kmで、上限の{limit:,.0f} kmを超えています。CRSを確認するか、分割して実行してください。</translation>
    </message>
    <message>
      <source>{place}: a part drawn against its neighbour was turned round.</source>
      <translation>{place}：隣と逆向きに描かれたパートを反転しました。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/by_chainage.py</name>
    <message>
      <source>The chainages of {name} fit the lines only as kilometres, and are read so.</source>
      <translation>{name}の距離は km 単位でなければ中心線に合わないため、km として読み込みます。</translation>
    </message>
    <message>
      <source>Are the chainages in metres or in kilometres? Add (m) or (km) to their heading.</source>
      <translation>距離の単位が m か km か判別できません。見出しに (m) または (km) を付けてください。</translation>
    </message>
    <message>
      <source>The line has no start chainage or posts, so chainage counts from its first point. Check that it is drawn the way the chainage rises.</source>
      <translation>線に起点距離も距離標もないため、距離は線の始点から数えます。距離が増える向きに線が描かれているか確認してください。</translation>
    </message>
    <message>
      <source>Sections or levels are placed by chainage, but that of {count} stations is uncertain, so they cannot pass. Give every line a start chainage, or kilometre posts in sequence.</source>
      <translation>断面または水位を距離で配置していますが、{count} 断面の距離が不確かなため「適合」になりません。すべての線に起点の距離を与えるか、順序の正しい距離標を指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/chainage.py</name>
    <message>
      <source>{place}: kilometre posts that are out of sequence were ignored.</source>
      <translation>{place}：順序の合わない距離標は無視しました。</translation>
    </message>
    <message>
      <source>{place} has no two kilometre posts in sequence within {distance:g} m, so its chainage counts from its own start.</source>
      <translation>{place}から{distance:g} m以内に順序の合う距離標が2点ないため、追加距離はラインの始点から測ります。</translation>
    </message>
    <message>
      <source>Choose the field of “{layer}” that holds the kilometres: {fields}.</source>
      <translation>「{layer}」の距離（km）のフィールドを選んでください：{fields}。</translation>
    </message>
    <message>
      <source>Chainage follows “{field}” of “{layer}”.</source>
      <translation>追加距離は「{layer}」の「{field}」に従います。</translation>
    </message>
    <message>
      <source>{fault} The point is ignored.</source>
      <translation>{fault}この点は無視します。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/design_levels.py</name>
    <message>
      <source>A level of {level:.2f} m lies {distance:.0f} m behind a levee, and is higher than those in front. Move it to the water side, or delete it if it is another river's. The stations that it would reach cannot pass.</source>
      <translation>水位 {level:.2f} m の点が堤防から堤内側へ {distance:.0f} m の位置にあり、川表側の点より高い値です。川表側へ移すか、別の河川の点であれば削除してください。この点が影響する断面は合格になりません。</translation>
    </message>
    <message>
      <source>A level of {level:.2f} m lies beside one of {other:.2f} m, and looks like a mistake. Correct it, or confirm it with a second point. The stations that it would reach cannot pass.</source>
      <translation>水位{other:.2f} mの隣に{level:.2f} mの水位があり、誤りと思われます。修正するか、点をもう一つ加えて確かめてください。この水位が及ぶ断面は適合になりません。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/job_guards.py</name>
    <message>
      <source>“{layer}” is an earlier result. Choose the centrelines themselves.</source>
      <translation>「{layer}」は以前の結果です。元の中心線を選んでください。</translation>
    </message>
    <message>
      <source>Give a design level (LEVEL): a number, a field, points or a raster.</source>
      <translation>設計水位（LEVEL）を、数値、フィールド、ポイント、ラスタのいずれかで指定してください。</translation>
    </message>
    <message>
      <source>No water side was given, so the left is taken and no station can pass. Check the arrows on the map, and give the side.</source>
      <translation>水側が指定されていないため左と仮定します。この場合、どの断面も「適合」になりません。地図上の矢印を確認し、水側を指定してください。</translation>
    </message>
    <message>
      <source>No earthquake was given, so that of Japan's strongest zone is taken. To change it, give kh or seismic_zone.</source>
      <translation>地震の条件が未指定のため、A地域の値を用います。変更するには kh または seismic_zone を指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/level_points.py</name>
    <message>
      <source>“{field}” holds no chainage. Write each as 1250, 1.25k or 1k250.</source>
      <translation>「{field}」に距離がありません。1250、1.25k、1k250 のように記入してください。</translation>
    </message>
    <message>
      <source>Choose the field of “{layer}” that holds the water level: {fields}.</source>
      <translation>「{layer}」の水位のフィールドを選んでください：{fields}。</translation>
    </message>
    <message>
      <source>Levels are read from “{field}” of “{layer}”.</source>
      <translation>水位は「{layer}」の「{field}」から読み込みます。</translation>
    </message>
    <message>
      <source>{fault} The stations that this level would reach cannot pass.</source>
      <translation>{fault} この水位が影響する断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>{place} has a level, but no position that can be read. Correct or delete it. Stations with a lower level cannot pass.</source>
      <translation>{place} には水位がありますが、位置を読み取れません。修正または削除してください。これより水位の低い断面は「適合」になりません。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/near_logs.py</name>
    <message>
      <source>None of the {count} boreholes is used by any station. Check their positions and CRS, and the setting borehole_reach, or leave them out.</source>
      <translation>{count} 本のボーリングは、どの断面にも使われません。位置と座標参照系、設定 borehole_reach を確認するか、入力から外してください。</translation>
    </message>
    <message>
      <source>Boreholes within reach of a station: {count} of {total}.</source>
      <translation>断面の適用距離内にあるボーリング: {total} 本中 {count} 本。</translation>
    </message>
    <message>
      <source>Borehole {name}: its collar is at {stated:.2f} m, but the terrain there is at {found:.2f} m. Check its position and datum. Its stations cannot pass.</source>
      <translation>ボーリング {name}: 孔口標高は {stated:.2f} m ですが、その位置の地形は {found:.2f} m です。位置と標高の基準を確認してください。このボーリングを使う断面は OK になりません。</translation>
    </message>
    <message>
      <source>Stations with a borehole take their ground from its log, and not from {names}. To change a logged layer, use the table of soil values or a zone.</source>
      <translation>ボーリングのある断面では柱状図から地盤を設定するため、{names} は使われません。柱状図の地層の値を変えるには、土質定数表またはゾーンを使ってください。</translation>
    </message>
    <message>
      <source>These layers cannot be classed by their names: {names}. Say what soil each is in the table of soil values, or the ground may count as assumed.</source>
      <translation>次の地層は名前から土質を分類できません: {names}。土質定数表でそれぞれの土質を指定してください。指定しないと、地盤は仮定扱いになることがあります。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/placed_corrections.py</name>
    <message>
      <source>Corrections in “{layer}”: {count}.</source>
      <translation>「{layer}」の修正：{count}件。</translation>
    </message>
    <message>
      <source>“{layer}”, feature {id} is not used: {fault}.</source>
      <translation>「{layer}」の地物{id}は適用できません（{fault}）。</translation>
    </message>
    <message>
      <source>Some corrections of “{layer}” found no place, so no station can pass. Correct their shapes and the layer's CRS, or leave them out.</source>
      <translation>「{layer}」に位置を決められない修正があるため、どの断面も適合になりません。形状とレイヤの座標系を直すか、その修正を除いてください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/planning.py</name>
    <message>
      <source>Placed by chainage, the levels of {count} stations rise downstream, so they cannot pass. Give kilometre posts, or draw the line the way its chainage rises.</source>
      <translation>距離で配置すると{count}断面の水位が下流ほど高くなるため、適合になりません。距離標を指定するか、距離が増える向きに線を描いてください。</translation>
    </message>
    <message>
      <source>Some zones of “{layer}” found no place, so no station can pass. Correct their shapes and the layer's CRS, or leave them out.</source>
      <translation>「{layer}」に配置できないゾーンがあるため、どの断面も「適合」になりません。形状とレイヤの座標参照系を修正するか、そのゾーンを除いてください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/point_tables.py</name>
    <message>
      <source>The points of “{layer}” are taken to be in the CRS of the centrelines.</source>
      <translation>「{layer}」の点は中心線と同じ座標参照系とみなします。</translation>
    </message>
    <message>
      <source>The points of “{layer}” lie by the lines only with x as northing.</source>
      <translation>「{layer}」の点は、X を北方向とした場合にのみ中心線の近くに位置するため、そのように読み込みます。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/sides.py</name>
    <message>
      <source>{place}: a bank is named, but nothing shows which way the river flows. Give line_direction, kilometre posts, levels that fall along the line, or a river layer. Its stations are not assessed.</source>
      <translation>{place}：左右岸は指定されていますが、流れの向きが分かりません。線の向き（line_direction）、距離標、縦断勾配のある水位、河川レイヤのいずれかを指定してください。この線の断面は未評価になります。</translation>
    </message>
    <message>
      <source>{place}: its bank, its water side and the direction of flow contradict each other. Correct one of them. Its stations cannot pass.</source>
      <translation>{place}：左右岸、水側、流れの向きが矛盾しています。いずれかを修正してください。この線の断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>{place} is drawn against the lines that it joins, so it takes their water side.</source>
      <translation>{place} は接続する線と逆向きに描かれているため、水側を接続する線に合わせます。</translation>
    </message>
    <message>
      <source>{place} and a line that it joins have the water on opposite sides of one levee. Reverse one, or give each its own water side. Its stations cannot pass.</source>
      <translation>{place} と接続する線とで、同じ堤防の水側が逆になっています。一方の向きを反転するか、線ごとに水側を指定してください。この線の断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>{place} and a line beside it cannot both have the water where it was given, if they are the banks of one river. Give a river layer, or give each line its bank in a field. Those stations cannot pass.</source>
      <translation>{place} と並行する線が同じ河川の両岸であれば、どちらかの水側が誤っています。河川レイヤを指定するか、線ごとの左右岸をフィールドで指定してください。該当する断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>{place} doubles back beside itself, so that the two legs have the water on opposite sides of one levee. Delete one leg. Those stations cannot pass.</source>
      <translation>{place} は同じ堤防上で折り返しており、往路と復路で水側が逆になります。一方を削除してください。該当する断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>{place}: most of its length is drawn against its first part, so left and right are unclear. Draw all its parts one way. Its stations cannot pass.</source>
      <translation>{place}：延長の大半が最初のパートと逆向きに描かれており、左右が定まりません。すべてのパートの向きをそろえてください。この線の断面は「適合」になりません。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/station_settings.py</name>
    <message>
      <source>No field of “{layer}” is named after a setting, so it sets none.</source>
      <translation>「{layer}」には設定項目名のフィールドがないため、設定は読み込みません。</translation>
    </message>
    <message>
      <source>Settings read from the fields of “{layer}”: {fields}.</source>
      <translation>「{layer}」のフィールドから読み込んだ設定：{fields}。</translation>
    </message>
    <message>
      <source>{fault} Its stations are not assessed.</source>
      <translation>{fault}該当する断面は未評価になります。</translation>
    </message>
    <message>
      <source>{value:g} is too large for a chainage. Give it in metres.</source>
      <translation>{value:g}は追加距離として大きすぎます。メートルで指定してください。</translation>
    </message>
    <message>
      <source>{place} is empty, so chainage starts at 0.</source>
      <translation>{place}が空のため、追加距離は0から始めます。</translation>
    </message>
    <message>
      <source>“{field}” is empty on {count} of {total} features of “{layer}”. Those take the next source's value.</source>
      <translation>「{layer}」の地物{total}件のうち{count}件で「{field}」が空です。これらには次の優先順位の値を使います。</translation>
    </message>
    <message>
      <source>Several lines of “{layer}” are named “{name}”. They are numbered (2), (3)…</source>
      <translation>「{layer}」に「{name}」という名前の堤防が複数あります。(2)、(3)…と番号を付けます。</translation>
    </message>
    <message>
      <source>No line or zone uses these keys of the table of foundation layers: {keys}. Name them in a field called borehole.</source>
      <translation>地層表の次のボーリング番号は、どの堤防・ゾーンでも使われていません：{keys}。boreholeという名前のフィールドに記入してください。</translation>
    </message>
    <message>
      <source>{place} names a borehole, but there is no table of foundation layers.</source>
      <translation>{place}にボーリング番号がありますが、地層表が指定されていません。</translation>
    </message>
    <message>
      <source>The borehole “{name}” is not among the logs within 2 km of the lines. Add its log, or correct the name.</source>
      <translation>ボーリング「{name}」は、堤防から 2 km 以内の柱状図の中にありません。柱状図を追加するか、名前を修正してください。</translation>
    </message>
    <message>
      <source>The borehole “{name}” is not in the table of foundation layers. Add its rows, or correct the name.</source>
      <translation>ボーリング「{name}」が地層表にありません。行を追加するか、名前を修正してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/stations.py</name>
    <message>
      <source>A spacing of {spacing:g} m gives {count:,} stations, and the limit is {limit:,}. Widen the spacing, or screen the lines in parts.</source>
      <translation>間隔{spacing:g} mでは{count:,}断面となり、上限の{limit:,}を超えます。間隔を広げるか、分割して実行してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/survey_placement.py</name>
    <message>
      <source>The surveyed points are taken to be in the CRS of the centrelines.</source>
      <translation>測量点のCRSは中心線と同じものとします。</translation>
    </message>
    <message>
      <source>The surveyed points meet the lines only with x as northing: so taken.</source>
      <translation>測量点はxを北方向とした場合にのみ中心線と交わるため、そのように扱います。</translation>
    </message>
    <message>
      <source>No surveyed section meets a centreline. Check the CRS of the sections' points, or give the lines the chainage that the sections use.</source>
      <translation>中心線と交わる測量断面がありません。測量点のCRSを確認するか、測量断面と同じ追加距離を中心線に設定してください。</translation>
    </message>
    <message>
      <source>the surveyed sections</source>
      <translation>測量断面</translation>
    </message>
    <message>
      <source>{fault} “{name}” is left out, and the stations there cannot pass.</source>
      <translation>{fault} 「{name}」は除外し、その位置の断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>The surveyed section “{name}” stops short of the line, or is over {skew:g}° from square to it. It is left out, and the stations there cannot pass.</source>
      <translation>測量断面「{name}」は中心線に届いていないか、直角から {skew:g}° を超えて斜交しています。この断面は除外し、その位置の断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>The surveyed section “{name}” crosses no line, and is left out.</source>
      <translation>測量断面「{name}」はどの堤防とも交わらないため、除外しました。</translation>
    </message>
    <message>
      <source>Several lines have the chainage of the surveyed section “{name}”. Screen one line at a time, or give the section map coordinates.</source>
      <translation>測量断面「{name}」の追加距離に該当する堤防が複数あります。1本ずつ実行するか、断面に平面座標を与えてください。</translation>
    </message>
    <message>
      <source>The surveyed section “{name}” lies where “{other}” does, and is left out. Keep only one of them: the station there cannot pass.</source>
      <translation>測量断面「{name}」は「{other}」と同じ位置にあるため除外します。どちらか一方だけにしてください。その位置の断面は「適合」になりません。</translation>
    </message>
    <message>
      <source>“{name}”: the bank had to be inferred, so the station cannot pass. Name the bank in the setting water_side or survey_bank.</source>
      <translation>「{name}」：左右岸を推定したため、この断面は「適合」になりません。設定 water_side または survey_bank で左岸・右岸を指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/water_side.py</name>
    <message>
      <source>{place} has “{layer}” on both sides. Check the side that was taken.</source>
      <translation>{place}の両側に「{layer}」があります。採用された水側を確認してください。</translation>
    </message>
    <message>
      <source>{place}: “{layer}” does not show which side the water is on, within {distance:g} m. Give the side in a field. Its stations are not assessed.</source>
      <translation>{place}：{distance:g} m以内の「{layer}」からは水側を判別できません。フィールドで指定してください。該当する断面は未評価になります。</translation>
    </message>
    <message>
      <source>“{layer}” has no lines or polygons. Choose a layer of rivers, lakes or sea.</source>
      <translation>「{layer}」にラインもポリゴンもありません。河川、湖沼、海のレイヤを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>screening/stationing/zones.py</name>
    <message>
      <source>{place}: a line crosses this zone between two stations, so its values are not used there. Screen again with a closer spacing.</source>
      <translation>{place}：堤防がこのゾーンを断面の間で横切るため、そこではゾーンの値が使われません。断面間隔を狭めて再実行してください。</translation>
    </message>
    <message>
      <source>{count} of the {total} zones of “{layer}” touch no line.</source>
      <translation>「{layer}」のゾーン{total}件のうち{count}件は、どの堤防にも接していません。</translation>
    </message>
    <message>
      <source>“{layer}” has {count:,} zones, and the limit is {limit:,}. Select fewer.</source>
      <translation>「{layer}」のゾーンは{count:,}件で、上限の{limit:,}件を超えています。選択して減らしてください。</translation>
    </message>
    <message>
      <source>{place} is left out: it is empty, not a polygon, or outside its CRS.</source>
      <translation>{place}は、空であるか、ポリゴンでないか、CRSの範囲外のため、除外しました。</translation>
    </message>
    <message>
      <source>“{layer}” has no polygons. Choose a polygon layer, and check its CRS.</source>
      <translation>「{layer}」にポリゴンがありません。ポリゴンレイヤを選び、CRSを確認してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/checkpoint.py</name>
    <message>
      <source>An interrupted run cannot be resumed, because its inputs have changed ({changed}). To start afresh, add --restart or delete {path}.</source>
      <translation>入力が変更されたため（{changed}）、中断した計算を再開できません。最初から実行するには、--restartを付けるか{path}を削除してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/database.py</name>
    <message>
      <source>{path} is locked. Finish any edit or run that uses it, and try again.</source>
      <translation>{path}はロックされています。使用中の編集や処理を終えてから、再実行してください。</translation>
    </message>
    <message>
      <source>The disk is too full for {path}. Free some space, and try again.</source>
      <translation>ディスクの空きが足りず、{path}を書き込めません。空きを確保して再実行してください。</translation>
    </message>
    <message>
      <source>{path} is damaged or is not a GeoPackage. Choose another file.</source>
      <translation>{path}は破損しているか、GeoPackageではありません。別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>Cannot use {path}: {reason}. Check its permissions and the free disk space, or choose another file.</source>
      <translation>{path}を使用できません：{reason}。アクセス権とディスクの空きを確認するか、別のファイルを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/drafts.py</name>
    <message>
      <source>Cannot write {path}: {reason}. Close it if it is open, or choose another folder.</source>
      <translation>{path}に書き込めません：{reason}。開いていれば閉じるか、別のフォルダを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/geopackage.py</name>
    <message>
      <source>The output {path} must be a GeoPackage file, with a name that ends in .gpkg.</source>
      <translation>出力先{path}は、拡張子が.gpkgのGeoPackageファイルにしてください。</translation>
    </message>
    <message>
      <source>{path} has a layer named {layer} that Levee Screen did not write. Rename that layer, or choose another file.</source>
      <translation>{path}には、Levee Screenが作成したものではないレイヤ{layer}があります。そのレイヤ名を変更するか、別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>{path} has no layer named {layer}.</source>
      <translation>{path}にレイヤ{layer}がありません。</translation>
    </message>
    <message>
      <source>The layer {layer} of {path} has no column named {column}.</source>
      <translation>{path}のレイヤ{layer}に列{column}がありません。</translation>
    </message>
    <message>
      <source>There is no file {path}.</source>
      <translation>ファイル{path}がありません。</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/rows.py</name>
    <message>
      <source>Only sections were asked for</source>
      <translation>横断面の作成のみ実行</translation>
    </message>
    <message>
      <source>An essential check could not be made</source>
      <translation>必須の照査を実施できない</translation>
    </message>
    <message>
      <source>At least the required value</source>
      <translation>所要値以上</translation>
    </message>
    <message>
      <source>At most the required value</source>
      <translation>所要値以下</translation>
    </message>
    <message>
      <source>Essential</source>
      <translation>必須</translation>
    </message>
    <message>
      <source>Counts where it can be assessed</source>
      <translation>評価できる場合は判定に含める</translation>
    </message>
    <message>
      <source>For information</source>
      <translation>参考</translation>
    </message>
  </context>
  <context>
    <name>screening/storage/soil_rows.py</name>
    <message>
      <source>Assumed</source>
      <translation>仮定値</translation>
    </message>
    <message>
      <source>Partly assumed</source>
      <translation>一部仮定</translation>
    </message>
    <message>
      <source>Typical</source>
      <translation>一般値</translation>
    </message>
    <message>
      <source>From SPT N</source>
      <translation>N値から推定</translation>
    </message>
    <message>
      <source>Given</source>
      <translation>入力値</translation>
    </message>
  </context>
  <context>
    <name>screening/styling/borehole_styles.py</name>
    <message>
      <source>Borehole whose collar is in doubt</source>
      <translation>孔口標高に疑義のあるボーリング</translation>
    </message>
    <message>
      <source>Borehole that no station used</source>
      <translation>照査に使用しなかったボーリング</translation>
    </message>
  </context>
  <context>
    <name>screening/styling/change_styles.py</name>
    <message>
      <source>Now fails</source>
      <translation>不適合に変化</translation>
    </message>
    <message>
      <source>Now not assessed</source>
      <translation>未評価に変化</translation>
    </message>
    <message>
      <source>Now holds on assumed ground (hollow)</source>
      <translation>仮定地盤では満足に変化（中抜き線）</translation>
    </message>
    <message>
      <source>Now passes</source>
      <translation>適合に変化</translation>
    </message>
    <message>
      <source>Still fails</source>
      <translation>不適合のまま</translation>
    </message>
    <message>
      <source>Otherwise unchanged</source>
      <translation>その他（変化なし）</translation>
    </message>
    <message>
      <source>Only in the later result</source>
      <translation>比較後の結果のみ</translation>
    </message>
    <message>
      <source>Only in the earlier result</source>
      <translation>比較前の結果のみ</translation>
    </message>
    <message>
      <source>Changes</source>
      <translation>判定の変化</translation>
    </message>
    <message>
      <source>Change</source>
      <translation>変化</translation>
    </message>
    <message>
      <source>Verdict before</source>
      <translation>比較前の判定</translation>
    </message>
    <message>
      <source>Verdict after</source>
      <translation>比較後の判定</translation>
    </message>
    <message>
      <source>Class before</source>
      <translation>比較前の区分</translation>
    </message>
    <message>
      <source>Class after</source>
      <translation>比較後の区分</translation>
    </message>
    <message>
      <source>Safety factor ÷ required, before</source>
      <translation>比較前の安全率÷所要値</translation>
    </message>
    <message>
      <source>Safety factor ÷ required, after</source>
      <translation>比較後の安全率÷所要値</translation>
    </message>
    <message>
      <source>Design level before</source>
      <translation>比較前の設計水位</translation>
    </message>
    <message>
      <source>Design level after</source>
      <translation>比較後の設計水位</translation>
    </message>
    <message>
      <source>Crest level before</source>
      <translation>比較前の天端高</translation>
    </message>
    <message>
      <source>Crest level after</source>
      <translation>比較後の天端高</translation>
    </message>
    <message>
      <source>Failed checks before</source>
      <translation>比較前の不適合項目</translation>
    </message>
    <message>
      <source>Failed checks after</source>
      <translation>比較後の不適合項目</translation>
    </message>
    <message>
      <source>Why not assessed before</source>
      <translation>比較前の未評価の理由</translation>
    </message>
    <message>
      <source>Why not assessed after</source>
      <translation>比較後の未評価の理由</translation>
    </message>
    <message>
      <source>Station before</source>
      <translation>比較前の断面番号</translation>
    </message>
    <message>
      <source>Station after</source>
      <translation>比較後の断面番号</translation>
    </message>
    <message>
      <source>What differs between the runs</source>
      <translation>計算条件の相違</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Before</source>
      <translation>比較前</translation>
    </message>
    <message>
      <source>After</source>
      <translation>比較後</translation>
    </message>
    <message>
      <source>{line}, {chainages}</source>
      <translation>{line}、{chainages}</translation>
    </message>
    <message>
      <source>{start} to {end} m</source>
      <translation>{start}～{end} m</translation>
    </message>
  </context>
  <context>
    <name>screening/styling/correction_styles.py</name>
    <message>
      <source>Toe or shoulder</source>
      <translation>法尻・法肩</translation>
    </message>
  </context>
  <context>
    <name>screening/styling/map_classes.py</name>
    <message>
      <source>Holds on assumed ground (hollow)</source>
      <translation>仮定地盤では満足（中抜き線）</translation>
    </message>
    <message>
      <source>Fails: under 0.8 × required</source>
      <translation>不適合：所要値の0.8倍未満</translation>
    </message>
    <message>
      <source>Fails: 0.8 to 1.0 × required</source>
      <translation>不適合：所要値の0.8～1.0倍</translation>
    </message>
    <message>
      <source>Fails on freeboard or another rule</source>
      <translation>不適合：余裕高などの規定</translation>
    </message>
    <message>
      <source>Passes: 1.0 to 1.2 × required</source>
      <translation>適合：所要値の1.0～1.2倍</translation>
    </message>
    <message>
      <source>Passes: 1.2 to 1.5 × required</source>
      <translation>適合：所要値の1.2～1.5倍</translation>
    </message>
    <message>
      <source>Passes: 1.5 × required or more</source>
      <translation>適合：所要値の1.5倍以上</translation>
    </message>
    <message>
      <source>The smallest safety factor at each station, divided by its required value.</source>
      <translation>各断面の最小の安全率を所要値で割った値</translation>
    </message>
    <message>
      <source>Fails; margin under −1 m</source>
      <translation>不適合、余裕度 −1 m未満</translation>
    </message>
    <message>
      <source>Fails; margin −1 to 0 m</source>
      <translation>不適合、余裕度 −1～0 m</translation>
    </message>
    <message>
      <source>Fails; margin from 0 m, or unknown</source>
      <translation>不適合、余裕度 0 m以上、または不明</translation>
    </message>
    <message>
      <source>Passes; margin under 0 m</source>
      <translation>適合、余裕度 0 m未満</translation>
    </message>
    <message>
      <source>Passes; margin 0 to 0.3 m</source>
      <translation>適合、余裕度 0～0.3 m</translation>
    </message>
    <message>
      <source>Passes; margin 0.3 to 1 m</source>
      <translation>適合、余裕度 0.3～1 m</translation>
    </message>
    <message>
      <source>Passes; margin 1 m or more</source>
      <translation>適合、余裕度 1 m以上</translation>
    </message>
    <message>
      <source>Not assessed, or margin unknown</source>
      <translation>未評価、または余裕度不明</translation>
    </message>
    <message>
      <source>How far above the crest the water can rise before something gives out.</source>
      <translation>いずれかの照査項目が限界に達する水位の、天端からの高さ</translation>
    </message>
    <message>
      <source>Fails; reserve under 0 m</source>
      <translation>不適合、余裕 0 m未満</translation>
    </message>
    <message>
      <source>Fails; reserve 0 to 0.5 m</source>
      <translation>不適合、余裕 0～0.5 m</translation>
    </message>
    <message>
      <source>Fails; reserve from 0.5 m, or unknown</source>
      <translation>不適合、余裕 0.5 m以上、または不明</translation>
    </message>
    <message>
      <source>Passes; reserve under 0.5 m</source>
      <translation>適合、余裕 0.5 m未満</translation>
    </message>
    <message>
      <source>Passes; reserve 0.5 to 1 m</source>
      <translation>適合、余裕 0.5～1 m</translation>
    </message>
    <message>
      <source>Passes; reserve 1 to 2 m</source>
      <translation>適合、余裕 1～2 m</translation>
    </message>
    <message>
      <source>Passes; reserve 2 m or more</source>
      <translation>適合、余裕 2 m以上</translation>
    </message>
    <message>
      <source>Not assessed, or reserve unknown</source>
      <translation>未評価、または余裕が不明</translation>
    </message>
    <message>
      <source>How far above the design level the water can rise before something gives out.</source>
      <translation>いずれかの照査が限界に達するまでに、水位が設計水位からどれだけ上昇できるかを示す。</translation>
    </message>
    <message>
      <source>Piping and uplift</source>
      <translation>パイピング・盤ぶくれ</translation>
    </message>
    <message>
      <source>Fails by piping or uplift: under 0.8 × required</source>
      <translation>不適合（パイピング・盤ぶくれ）：所要値の0.8倍未満</translation>
    </message>
    <message>
      <source>Fails by piping or uplift: 0.8 to 1.0 × required</source>
      <translation>不適合（パイピング・盤ぶくれ）：所要値の0.8～1.0倍</translation>
    </message>
    <message>
      <source>Fails on another check</source>
      <translation>不適合：他の照査による</translation>
    </message>
    <message>
      <source>Passes: 1.5 × required or more, or no sand</source>
      <translation>適合：所要値の1.5倍以上、または砂層なし</translation>
    </message>
    <message>
      <source>Not assessed, or piping not checked</source>
      <translation>未評価、またはパイピング未照査</translation>
    </message>
    <message>
      <source>The least reserve against uplift, exit gradient and backward erosion at each station.</source>
      <translation>各断面の盤ぶくれ、局所動水勾配、後退侵食に対する最小の余裕比。</translation>
    </message>
    <message>
      <source>Liquefaction potential PL</source>
      <translation>液状化指数 PL</translation>
    </message>
    <message>
      <source>PL at the earthquake level that the verdict covers.</source>
      <translation>判定の対象とした地震動に対するPLである。</translation>
    </message>
    <message>
      <source>PL over 15: very high</source>
      <translation>PL 15超: 極めて高い</translation>
    </message>
    <message>
      <source>PL 5 to 15: high</source>
      <translation>PL 5～15: 高い</translation>
    </message>
    <message>
      <source>PL up to 5: low</source>
      <translation>PL 5以下: 低い</translation>
    </message>
    <message>
      <source>PL 0: nothing liquefies</source>
      <translation>PL 0: 液状化しない</translation>
    </message>
    <message>
      <source>PL unknown</source>
      <translation>PL 不明</translation>
    </message>
  </context>
  <context>
    <name>screening/styling/result_styles.py</name>
    <message>
      <source>Points to the water side</source>
      <translation>矢印の向きが水側</translation>
    </message>
    <message>
      <source>Levee found</source>
      <translation>堤防を検出</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/colours.py</name>
    <message>
      <source>“{layer}” holds heights as colours, in a code that may be {codes}. Name it in the setting dem_colours, or when you import the tiles.</source>
      <translation>「{layer}」は標高を色で表しており、形式は {codes} のいずれかです。設定 dem_colours か、タイルの取り込み時に指定してください。</translation>
    </message>
    <message>
      <source>“{layer}” is not a georeferenced grid of heights, but a picture such as a photograph or a relief map. Give the DEM itself. If its colours do code heights, name the code in the setting dem_colours.</source>
      <translation>「{layer}」は標高のグリッドではなく、写真や段彩図などの画像です。DEMそのものを指定してください。色が標高を表している場合は、設定 dem_colours で形式を指定してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/finding.py</name>
    <message>
      <source>A LEM grid needs its header, {header}. Put that file beside it.</source>
      <translation>LEMにはヘッダ {header} が必要です。同じフォルダに置いてください。</translation>
    </message>
    <message>
      <source>{name} is text, but not a grid with a line of x, y and z for each cell, nor an ASCII raster, nor the header of a LEM grid beside it. Save it in one of those forms.</source>
      <translation>{name} はテキストですが、セルごとに x、y、z を1行としたグリッドでも、ASCIIラスタでも、同じ場所にあるLEMのヘッダでもありません。いずれかの形式で保存してください。</translation>
    </message>
    <message>
      <source>This tile is rotated or flipped. Warp it to north up, or use it by itself.</source>
      <translation>このタイルは回転または反転しています。北が上になるよう変換するか、単独で使ってください。</translation>
    </message>
    <message>
      <source>Nothing shows whether the easting or the northing comes first. Import the file (Import DEM, or levee-screen dem), and name the order of its axes there.</source>
      <translation>東西方向と南北方向のどちらの座標が先か判定できません。［DEMの取り込み］または levee-screen dem で、座標軸の順序を指定して取り込んでください。</translation>
    </message>
    <message>
      <source>The grid text gives the northing first.</source>
      <translation>グリッドテキストは南北方向の座標が先です。</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/grid_text.py</name>
    <message>
      <source>Line {line} does not hold {count} plain numbers, as each line must. Mend or delete it, or download the file again.</source>
      <translation>{line} 行目が {count} 個の数値になっていません。修正か削除をするか、ファイルをダウンロードし直してください。</translation>
    </message>
    <message>
      <source>{name} holds scattered points, such as a point cloud (_org, _grd), and no regular grid. Use the grid of the same survey (such as _1g.txt or .lem), or interpolate the ground points into a GeoTIFF first.</source>
      <translation>{name} は点群（_org、_grd）などの不規則な点で、グリッドではありません。同じ成果のグリッドデータ（_1g.txt、.lem など）を使うか、先にグラウンドデータを内挿してGeoTIFFにしてください。</translation>
    </message>
    <message>
      <source>The point {x:.2f}, {y:.2f} has two heights. Keep only the ground's.</source>
      <translation>点 {x:.2f}, {y:.2f} に標高が2つあります。地盤の標高だけを残してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/importing.py</name>
    <message>
      <source>The output {path} must be a GeoTIFF, with a name that ends in .tif.</source>
      <translation>出力先{path}は、拡張子が.tifのGeoTIFFにしてください。</translation>
    </message>
    <message>
      <source>Imported {count} tiles into {width} by {height} cells.</source>
      <translation>{count}枚のタイルを{width}×{height}セルにインポートしました。</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/lem.py</name>
    <message>
      <source>This LEM header lacks {item}. Use the CSV file that came with the grid.</source>
      <translation>このLEMヘッダには {item} がありません。グリッドに付属のCSVファイルを使ってください。</translation>
    </message>
    <message>
      <source>its corners do not fit its number of cells</source>
      <translation>区画の座標と点数が合いません</translation>
    </message>
    <message>
      <source>line {line} is not a numbered row of {count} heights</source>
      <translation>{line} 行目がレコード番号と {count} 個の標高になっていません</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/opening.py</name>
    <message>
      <source>“{layer}” has no coordinate reference system (CRS). Give the one it was made in: in QGIS in Import DEM, or on the command line with --crs.</source>
      <translation>「{layer}」には座標参照系（CRS）がありません。作成時の座標参照系を、QGISでは［DEMの取り込み］で、コマンドラインでは --crs で指定してください。</translation>
    </message>
    <message>
      <source>No DEM was found. Choose GeoTIFF tiles, GSI's FG-GML-…-DEM….xml files, LEM grids or grid text, or a folder or zip of them.</source>
      <translation>DEMが見つかりません。GeoTIFFのタイル、国土地理院の FG-GML-…-DEM….xml、LEM、グリッドテキスト、またはそれらのフォルダやZIPを選んでください。</translation>
    </message>
    <message>
      <source>Only files of one form are read together: those like {used}. {count} others, such as {other}, were left out. To use those, put them in a folder of their own.</source>
      <translation>一度に読み込むのは1つの形式（{used} など）だけです。{other} など {count} 個のファイルは除外しました。それらを使うには、別のフォルダに分けてください。</translation>
    </message>
    <message>
      <source>{first} and {second} are in different CRSs. Use each set of tiles by itself.</source>
      <translation>{first} と {second} は座標参照系が異なります。タイルを分けて使ってください。</translation>
    </message>
    <message>
      <source>{first} and {second} give different units. Use each set of tiles by itself.</source>
      <translation>{first} と {second} は単位が異なります。タイルを分けて使ってください。</translation>
    </message>
    <message>
      <source>{first} and {second} cover the same ground. Keep only the bare-earth model, and move the other out of the folder.</source>
      <translation>{first} と {second} は同じ範囲のデータです。地盤のモデル（DEM）だけを残し、他方はフォルダの外へ移してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/other_forms.py</name>
    <message>
      <source>{name} is a point cloud. Use the grid of the same survey, or export its ground points (class 2) to a GeoTIFF with cells of 1 m or less.</source>
      <translation>{name} は点群です。同じ成果のグリッドデータを使うか、地盤の点（クラス2）をセル1 m以下のGeoTIFFに書き出してください。</translation>
    </message>
    <message>
      <source>{name} is a drawing or a TIN. Export its ground surface to a GeoTIFF with cells of 1 m or less, or give surveyed sections.</source>
      <translation>{name} は図面またはTINです。地表面をセル1 m以下のGeoTIFFに書き出すか、測量断面を指定してください。</translation>
    </message>
    <message>
      <source>{name} is a vector layer. Interpolate its points or contours into a GeoTIFF, or give surveyed sections.</source>
      <translation>{name} はベクタレイヤです。点や等高線を内挿してGeoTIFFにするか、測量断面を指定してください。</translation>
    </message>
    <message>
      <source>{name} is an archive, but not a zip. Unpack it, and choose the folder.</source>
      <translation>{name} はZIP以外の圧縮ファイルです。展開して、そのフォルダを選んでください。</translation>
    </message>
    <message>
      <source>{name} is a workbook. Save a grid of x, y and z as CSV, or give it as surveyed sections.</source>
      <translation>{name} はExcelのブックです。x、y、z のグリッドをCSVで保存するか、測量断面として指定してください。</translation>
    </message>
    <message>
      <source>“{layer}” is not a georeferenced grid of heights. Give a raster file, such as a GeoTIFF, with heights in its first band. A PNG elevation tile needs a world file to place it.</source>
      <translation>「{layer}」は位置情報のある標高グリッドではありません。第1バンドに標高を持つGeoTIFFなどのラスタファイルを指定してください。PNG標高タイルには、位置を示すワールドファイルが必要です。</translation>
    </message>
    <message>
      <source>“{path}” cannot be read as a raster. If it is damaged or cut short, download it again. If it is of another kind, export its heights to a GeoTIFF. (GDAL says: {reason})</source>
      <translation>「{path}」をラスタとして読み込めません。破損や欠落があればダウンロードし直してください。別の形式であれば、標高をGeoTIFFに書き出してください。（GDALのメッセージ: {reason}）</translation>
    </message>
  </context>
  <context>
    <name>screening/terrain/tile_set.py</name>
    <message>
      <source>It spans more than the limit of {limit:,} cells. Split it into tiles.</source>
      <translation>上限の {limit:,} セルを超えています。タイルに分割してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/vocabulary.py</name>
    <message>
      <source>Fails</source>
      <translation>不適合</translation>
    </message>
    <message>
      <source>Holds on assumed ground</source>
      <translation>仮定地盤では満足</translation>
    </message>
    <message>
      <source>Assessed</source>
      <translation>評価済み</translation>
    </message>
    <message>
      <source>Static</source>
      <translation>常時</translation>
    </message>
    <message>
      <source>Flood</source>
      <translation>洪水時</translation>
    </message>
    <message>
      <source>Drawdown</source>
      <translation>水位急降下時</translation>
    </message>
    <message>
      <source>Earthquake</source>
      <translation>地震時</translation>
    </message>
    <message>
      <source>Design tsunami</source>
      <translation>設計津波時</translation>
    </message>
    <message>
      <source>Bore impact</source>
      <translation>段波衝突時</translation>
    </message>
    <message>
      <source>Farm pond</source>
      <translation>ため池</translation>
    </message>
    <message>
      <source>Left</source>
      <translation>左</translation>
    </message>
    <message>
      <source>Right</source>
      <translation>右</translation>
    </message>
    <message>
      <source>Left bank</source>
      <translation>左岸</translation>
    </message>
    <message>
      <source>Right bank</source>
      <translation>右岸</translation>
    </message>
    <message>
      <source>Foundation</source>
      <translation>基礎地盤</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>既定値</translation>
    </message>
    <message>
      <source>Settings file</source>
      <translation>設定ファイル</translation>
    </message>
    <message>
      <source>Dialog</source>
      <translation>入力値</translation>
    </message>
    <message>
      <source>Line attribute</source>
      <translation>中心線の属性</translation>
    </message>
    <message>
      <source>Zone attribute</source>
      <translation>ゾーンの属性</translation>
    </message>
    <message>
      <source>{check} ({case})</source>
      <translation>{check}（{case}）</translation>
    </message>
  </context>
  <context>
    <name>screening/workers/pool.py</name>
    <message>
      <source>Worker processes could not be started, so only one core is used ({reason}).</source>
      <translation>ワーカープロセスを起動できないため、1コアだけで計算します（{reason}）。</translation>
    </message>
    <message>
      <source>no Python program was found</source>
      <translation>Pythonの実行ファイルが見つかりません</translation>
    </message>
    <message>
      <source>The workers keep dying, perhaps for lack of memory. Nothing is lost: run again with fewer workers.</source>
      <translation>ワーカーが繰り返し停止します。メモリ不足の可能性があります。失われたものはありません。ワーカー数を減らして再実行してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/workers/process.py</name>
    <message>
      <source>it did not answer</source>
      <translation>応答がありません</translation>
    </message>
  </context>
  <context>
    <name>screening/works/catalogue.py</name>
    <message>
      <source>Raise the crest</source>
      <translation>天端の嵩上げ</translation>
    </message>
    <message>
      <source>Crest raised to {freeboard:g} m above the design level</source>
      <translation>天端を設計水位＋{freeboard:g} mまで嵩上げ</translation>
    </message>
    <message>
      <source>Widen the crest</source>
      <translation>天端の拡幅</translation>
    </message>
    <message>
      <source>Crest widened to {width:g} m</source>
      <translation>天端を{width:g} mに拡幅</translation>
    </message>
    <message>
      <source>Flatten the land slope</source>
      <translation>裏法の緩傾斜化</translation>
    </message>
    <message>
      <source>Land slope flattened to 1:{slope:g}</source>
      <translation>裏法を1:{slope:g}に緩傾斜化</translation>
    </message>
    <message>
      <source>Flatten the water slope</source>
      <translation>表法の緩傾斜化</translation>
    </message>
    <message>
      <source>Water slope flattened to 1:{slope:g}</source>
      <translation>表法を1:{slope:g}に緩傾斜化</translation>
    </message>
    <message>
      <source>Land berm</source>
      <translation>裏小段（押え盛土）</translation>
    </message>
    <message>
      <source>Land berm {height:g} m high and {width:g} m wide</source>
      <translation>裏小段（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Seepage berm</source>
      <translation>浸透対策の押え盛土</translation>
    </message>
    <message>
      <source>Seepage berm {height:g} m thick and {width:g} m wide</source>
      <translation>浸透対策の押え盛土（厚さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Water-side berm</source>
      <translation>表小段（押え盛土）</translation>
    </message>
    <message>
      <source>Water-side berm {height:g} m high and {width:g} m wide</source>
      <translation>表小段（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Berm against the bank behind the levee</source>
      <translation>堤内側の崖の押え盛土</translation>
    </message>
    <message>
      <source>Berm {height:g} m high and {width:g} m wide against the bank behind the levee</source>
      <translation>堤内側の崖の押え盛土（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Berm against the river bank</source>
      <translation>河岸の押え盛土</translation>
    </message>
    <message>
      <source>Berm {height:g} m high and {width:g} m wide against the river bank</source>
      <translation>河岸の押え盛土（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Toe drain</source>
      <translation>ドレーン工</translation>
    </message>
    <message>
      <source>Toe drain {length:g} m long</source>
      <translation>ドレーン工（長さ{length:g} m）</translation>
    </message>
    <message>
      <source>Cut-off wall {depth:g} m deep at the water toe</source>
      <translation>表法尻の遮水矢板（深さ{depth:g} m）</translation>
    </message>
    <message>
      <source>Riverside blanket</source>
      <translation>ブランケット工</translation>
    </message>
    <message>
      <source>Clay blanket 1.5 m thick and {width:g} m wide on the foreshore</source>
      <translation>高水敷のブランケット工（厚さ1.5 m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Relief wells {depth:g} m deep, every {spacing:g} m</source>
      <translation>リリーフウェル（深さ{depth:g} m、{spacing:g} m間隔）</translation>
    </message>
    <message>
      <source>Densification, land toe</source>
      <translation>締固め改良（裏法尻）</translation>
    </message>
    <message>
      <source>Land toe densified to N = {n:g}, {depth:g} m deep and {width:g} m wide</source>
      <translation>裏法尻の締固め改良（N = {n:g}、深さ{depth:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Densification, water toe</source>
      <translation>締固め改良（表法尻）</translation>
    </message>
    <message>
      <source>Water toe densified to N = {n:g}, {depth:g} m deep and {width:g} m wide</source>
      <translation>表法尻の締固め改良（N = {n:g}、深さ{depth:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Geotextile-block armour</source>
      <translation>ジオテキブロック被覆工</translation>
    </message>
    <message>
      <source>Geotextile-block armour, with sheets of {strength:g} kN/m, {length:g} m long, every {spacing:g} m</source>
      <translation>ジオテキブロック被覆工（補強材{strength:g} kN/m、敷設長{length:g} m、間隔{spacing:g} m）</translation>
    </message>
    <message>
      <source>Geotextile, land slope</source>
      <translation>ジオテキスタイル（裏法）</translation>
    </message>
    <message>
      <source>Land slope sheets of {strength:g} kN/m, {length:g} m long, every {spacing:g} m</source>
      <translation>裏法の補強材（{strength:g} kN/m、敷設長{length:g} m、間隔{spacing:g} m）</translation>
    </message>
    <message>
      <source>Geotextile, water slope</source>
      <translation>ジオテキスタイル（表法）</translation>
    </message>
    <message>
      <source>Water slope sheets of {strength:g} kN/m, {length:g} m long, every {spacing:g} m</source>
      <translation>表法の補強材（{strength:g} kN/m、敷設長{length:g} m、間隔{spacing:g} m）</translation>
    </message>
    <message>
      <source>Ground treatment, land toe</source>
      <translation>地盤改良（裏法尻）</translation>
    </message>
    <message>
      <source>Land toe and face cement-treated, {depth:g} m deep and {width:g} m wide</source>
      <translation>裏法尻と裏法面のセメント改良（深さ{depth:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Ground treatment, water toe</source>
      <translation>地盤改良（表法尻）</translation>
    </message>
    <message>
      <source>Water toe and face cement-treated, {depth:g} m deep and {width:g} m wide</source>
      <translation>表法尻と表法面のセメント改良（深さ{depth:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Anchored facing, land slope</source>
      <translation>根入れ式法面保護工（裏法）</translation>
    </message>
    <message>
      <source>Land slope facing anchored {upper:g} m at the crest and {lower:g} m at the toe</source>
      <translation>裏法の法面保護工（根入れは天端{upper:g} m、法尻{lower:g} m）</translation>
    </message>
    <message>
      <source>Anchored facing, water slope</source>
      <translation>根入れ式法面保護工（表法）</translation>
    </message>
    <message>
      <source>Water slope facing anchored {upper:g} m at the crest and {lower:g} m at the toe</source>
      <translation>表法の法面保護工（根入れは天端{upper:g} m、法尻{lower:g} m）</translation>
    </message>
    <message>
      <source>Overflow blocks with toe protection</source>
      <translation>被覆ブロックと法尻保護工</translation>
    </message>
    <message>
      <source>Blocks, filter sheet, toe block and pavement for {depth:g} m of overflow</source>
      <translation>越流水深{depth:g} mに対する被覆ブロック・吸出し防止材・法留工・天端舗装</translation>
    </message>
    <message>
      <source>Overflow blocks with an apron</source>
      <translation>被覆ブロックと平場</translation>
    </message>
    <message>
      <source>Blocks, filter sheet, 1.5 m apron and pavement for {depth:g} m of overflow</source>
      <translation>越流水深{depth:g} mに対する被覆ブロック、吸出し防止材、幅1.5 mの平場、天端舗装</translation>
    </message>
    <message>
      <source>Overflow-tolerant soil bags</source>
      <translation>越流許容型の高機能土のう</translation>
    </message>
    <message>
      <source>Linked soil bags on the crest and land slope, with {length:g} m tails and gabions</source>
      <translation>堤頂と下流法面の高機能土のう（テール{length:g} m）とふとんかご</translation>
    </message>
    <message>
      <source>Block berm</source>
      <translation>方塊による腹付工</translation>
    </message>
    <message>
      <source>Berm of concrete blocks, {height:g} m high and {width:g} m wide</source>
      <translation>方塊による腹付工（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
    <message>
      <source>Rubble berm</source>
      <translation>腹付工</translation>
    </message>
    <message>
      <source>Rubble berm {height:g} m high and {width:g} m wide</source>
      <translation>腹付工（高さ{height:g} m、幅{width:g} m）</translation>
    </message>
  </context>
  <context>
    <name>screening/works/descriptions.py</name>
    <message>
      <source>{work} (up to {mass:g} kg/m², toe block {width:g} m wide and {height:g} m high)</source>
      <translation>{work}（最大{mass:g} kg/m²、法留工は幅{width:g} m・高さ{height:g} m）</translation>
    </message>
    <message>
      <source>{work} (up to {mass:g} kg/m²)</source>
      <translation>{work}（最大{mass:g} kg/m²）</translation>
    </message>
    <message>
      <source>{work}, over a toe drain up to {length:g} m long</source>
      <translation>{work}、ドレーン工（奥行最大{length:g} m）</translation>
    </message>
  </context>
  <context>
    <name>screening/works/design_rows.py</name>
    <message>
      <source>Passes with this work</source>
      <translation>この対策工で適合</translation>
    </message>
    <message>
      <source>Holds with this work, on assumed ground</source>
      <translation>この対策により、仮定地盤では満足</translation>
    </message>
    <message>
      <source>Holds with this work, as far as it can be assessed</source>
      <translation>この対策により、評価できる範囲では満足</translation>
    </message>
    <message>
      <source>Needs a borehole before it can pass</source>
      <translation>適合の判定にはボーリングが必要</translation>
    </message>
    <message>
      <source>Needs individual design</source>
      <translation>個別の設計が必要</translation>
    </message>
    <message>
      <source>Nothing can be sized until the data are complete</source>
      <translation>データがそろうまで対策工は検討できない</translation>
    </message>
    <message>
      <source>The calculation of measures failed</source>
      <translation>対策工の計算に失敗</translation>
    </message>
    <message>
      <source>Sliding and tilting of the treated block are not checked</source>
      <translation>改良体の滑動と転倒は照査していない</translation>
    </message>
    <message>
      <source>Relief wells need a drain to the lowest ground, and regular cleaning</source>
      <translation>リリーフウェルには最も低い地盤への排水路と定期的な洗浄が必要</translation>
    </message>
    <message>
      <source>Stations with no result or no land slope are left out</source>
      <translation>結果または裏法のない断面は除外</translation>
    </message>
  </context>
  <context>
    <name>screening/works/prices.py</name>
    <message>
      <source>A price must be from 0 to 1e12. Check the value.</source>
      <translation>単価は0～1e12の範囲で指定してください。値を確認してください。</translation>
    </message>
    <message>
      <source>It gives no price. Write one beside each item.</source>
      <translation>単価がありません。各項目の横に記入してください。</translation>
    </message>
    <message>
      <source>Write the prices as one JSON object of items and numbers.</source>
      <translation>単価は、項目と数値からなる1つのJSONオブジェクトとして記述してください。</translation>
    </message>
    <message>
      <source>It needs a header with the columns item and price.</source>
      <translation>工種（item）と単価（price）の列をもつ見出し行が必要です。</translation>
    </message>
    <message>
      <source>“{heading}” is in thousands or more. Give whole prices, as for the budget.</source>
      <translation>「{heading}」は千以上の単位です。予算と同じく、1単位の金額で記入してください。</translation>
    </message>
    <message>
      <source>“{value}” could be thousands or a decimal. Write it with no mark.</source>
      <translation>「{value}」は桁区切りとも小数とも読めます。区切り記号なしで記入してください。</translation>
    </message>
    <message>
      <source>“{name}” is not an item. Did you mean “{guess}”?</source>
      <translation>「{name}」という項目はありません。「{guess}」ではありませんか？</translation>
    </message>
    <message>
      <source>“{name}” is not an item. Use these: {items}.</source>
      <translation>「{name}」という項目はありません。次の項目を使ってください：{items}。</translation>
    </message>
    <message>
      <source>“{item}” is priced by the {unit}, not by “{stated}”. Convert its price.</source>
      <translation>「{item}」の単価は「{stated}」あたりではなく{unit}あたりです。換算してください。</translation>
    </message>
  </context>
  <context>
    <name>screening/works/quantities.py</name>
    <message>
      <source>The ditch is filled in, and needs another place</source>
      <translation>水路が埋まるため、付替えが必要</translation>
    </message>
    <message>
      <source>The work narrows the river or pond</source>
      <translation>対策工で河川・ため池が狭まる</translation>
    </message>
    <message>
      <source>The work runs past the profile, where the ground is taken as level</source>
      <translation>対策工が横断の範囲を超える（その先は水平と仮定）</translation>
    </message>
    <message>
      <source>Existing cover, drain or sheets must be rebuilt, and are not counted</source>
      <translation>既設の被覆工・ドレーン・補強材の復旧が必要（数量に含まない）</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/compare.py</name>
    <message>
      <source>Compare two results</source>
      <translation>2つの結果の比較</translation>
    </message>
    <message>
      <source>Maps where the verdict changed between two screenings: with a higher flood, new boreholes or finished work. The log gives the length of each kind of change.</source>
      <translation>水位の引上げ、ボーリングの追加、対策工の完成などにより、2回のスクリーニングの間で判定が変わった区間を地図に示します。変化の種類ごとの延長はログに表示されます。</translation>
    </message>
    <message>
      <source>The results are matched by position, so they may differ in spacing, line names, extent, direction and CRS. A report on the output has a page of the changes.</source>
      <translation>結果は位置で対応付けるため、断面間隔、堤防名、範囲、線の向き、座標系が異なっていても比較できます。出力から作成した報告書には、判定の変化のページが加わります。</translation>
    </message>
    <message>
      <source>Earlier result</source>
      <translation>比較前の結果</translation>
    </message>
    <message>
      <source>Later result</source>
      <translation>比較後の結果</translation>
    </message>
    <message>
      <source>Result with changes</source>
      <translation>判定の変化を加えた結果</translation>
    </message>
    <message>
      <source>A copy of the later result with the changes, or that result itself.</source>
      <translation>比較後の結果に判定の変化を加えたコピー。比較後の結果そのものも指定できます。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/export_slope.py</name>
    <message>
      <source>Water slope</source>
      <translation>表法</translation>
    </message>
    <message>
      <source>Export a station's slope model</source>
      <translation>断面の斜面モデルをエクスポート</translation>
    </message>
    <message>
      <source>Saves the model behind one slip check as a JSON file: the ground, soils, water and loads, exactly as they were analysed. Use it to repeat the calculation in another program, or with another method through “levee-screen slope”.</source>
      <translation>1つのすべり照査に使ったモデル（地形、土質、水位、荷重）を、解析したとおりにJSONファイルへ保存します。他のプログラムでの再計算や、「levee-screen slope」による別の計算法での再計算に使えます。</translation>
    </message>
    <message>
      <source>Take the &lt;b&gt;station&lt;/b&gt;, &lt;b&gt;load case&lt;/b&gt; and &lt;b&gt;slope&lt;/b&gt; from a row of the result's Checks table.</source>
      <translation>&lt;b&gt;断面&lt;/b&gt;、&lt;b&gt;荷重ケース&lt;/b&gt;、&lt;b&gt;法面&lt;/b&gt;は、結果の照査結果テーブルの行を見て指定します。</translation>
    </message>
    <message>
      <source>The file that Screen levee wrote.</source>
      <translation>「堤防のスクリーニング」が出力したファイル。</translation>
    </message>
    <message>
      <source>The station's number, not its chainage.</source>
      <translation>断面の番号。追加距離ではありません。</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>法面</translation>
    </message>
    <message>
      <source>Slope file</source>
      <translation>斜面ファイル</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/import_boreholes.py</name>
    <message>
      <source>Import boreholes</source>
      <translation>ボーリングの取り込み</translation>
    </message>
    <message>
      <source>Gathers borehole logs into one GeoPackage, to see on the map and to give to &lt;b&gt;Screen levee&lt;/b&gt;. It reads Japan's exchange XML (ボーリング交換用データ, versions 1.10 to 4.00) and tables with a row for each layer. Choose the &lt;b&gt;files&lt;/b&gt; (zips need not be unpacked), a &lt;b&gt;folder&lt;/b&gt; of them, or both.</source>
      <translation>ボーリング柱状図を1つの GeoPackage にまとめ、地図での確認や&lt;b&gt;堤防のスクリーニング&lt;/b&gt;の入力に使えるようにします。ボーリング交換用データ（XML、バージョン 1.10〜4.00）と、土層ごとに1行の表を読み込めます。&lt;b&gt;ファイル&lt;/b&gt;（zip は展開不要）、&lt;b&gt;フォルダ&lt;/b&gt;、またはその両方を選んでください。</translation>
    </message>
    <message>
      <source>A file that cannot be read is named in the log and skipped. Afterwards you can move a hole, correct a log, or add laboratory results to the table of logged layers.</source>
      <translation>読み込めないファイルは、ログに名前を表示して読み飛ばします。取り込み後に、孔の位置や柱状図を修正したり、土層の表に室内試験の結果を追記したりできます。</translation>
    </message>
    <message>
      <source>Files of logs</source>
      <translation>柱状図のファイル</translation>
    </message>
    <message>
      <source>Exchange XML, tables of logs or point layers, or folders or zips of them.</source>
      <translation>ボーリング交換用データ、柱状図の表、点レイヤ、またはそれらのフォルダや zip。</translation>
    </message>
    <message>
      <source>Folder of such files</source>
      <translation>ファイルのあるフォルダ</translation>
    </message>
    <message>
      <source>Its subfolders are read too.</source>
      <translation>サブフォルダも読み込みます。</translation>
    </message>
    <message>
      <source>CRS of a table's x and y</source>
      <translation>表の x・y の座標参照系</translation>
    </message>
    <message>
      <source>Exchange XML needs none.</source>
      <translation>ボーリング交換用データでは不要です。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/import_dem.py</name>
    <message>
      <source>Tell from the files</source>
      <translation>ファイルから判定</translation>
    </message>
    <message>
      <source>Easting first</source>
      <translation>東西方向が先（数学座標）</translation>
    </message>
    <message>
      <source>Northing first</source>
      <translation>南北方向が先（測量座標）</translation>
    </message>
    <message>
      <source>Import DEM</source>
      <translation>DEMの取り込み</translation>
    </message>
    <message>
      <source>Turns terrain as it is downloaded into one GeoTIFF: GSI's national model (基盤地図情報 数値標高モデル), lidar grids as text or LEM, PNG elevation tiles, or raster tiles. Choose the &lt;b&gt;files&lt;/b&gt; (zips need not be unpacked), a &lt;b&gt;folder&lt;/b&gt; of them, or both.</source>
      <translation>ダウンロードしたままの地形データを1つのGeoTIFFにまとめます。基盤地図情報 数値標高モデル、航空レーザのグリッド（テキスト、LEM）、PNG標高タイル、ラスタのタイルに対応します。&lt;b&gt;ファイル&lt;/b&gt;（ZIPは展開不要）、&lt;b&gt;フォルダ&lt;/b&gt;、またはその両方を選んでください。</translation>
    </message>
    <message>
      <source>Nothing is resampled. Water surfaces are not ground, and become no data. Where GSI's tiles overlap, lidar (A) wins over photogrammetry (B, C), and newer over older. Their height datum is kept with the file, and printed in the report.</source>
      <translation>再サンプリングはしません。水面は地盤ではないため欠測とします。国土地理院のタイルが重なる所では、航空レーザ（A）を写真測量（B、C）より、新しいものを古いものより優先します。標高の基準はファイルに記録され、報告書に記載されます。</translation>
    </message>
    <message>
      <source>Use the 1 m model (DEM1A) where there is one: 5 m cells flatten a small levee's slopes. If cell sizes are mixed, only the finest tiles are imported.</source>
      <translation>1 mメッシュ（DEM1A）があればそれを使ってください。5 mメッシュでは小さな堤防の法面が実際より緩くなります。セルの大きさが混在する場合は、最も細かいタイルだけをインポートします。</translation>
    </message>
    <message>
      <source>Tiles or zip files</source>
      <translation>タイルまたはZIPファイル</translation>
    </message>
    <message>
      <source>Such as FG-GML-5238-74-DEM5A.zip, 09ld351_1g.txt, 09ld351_1g.lem or GeoTIFFs.</source>
      <translation>FG-GML-5238-74-DEM5A.zip、09ld351_1g.txt、09ld351_1g.lem、GeoTIFF など。</translation>
    </message>
    <message>
      <source>CRS of files that declare none</source>
      <translation>座標参照系のないファイルの座標参照系</translation>
    </message>
    <message>
      <source>Grid text needs it, unless it is named after its map sheet.</source>
      <translation>ファイル名が図郭コードでないグリッドテキストに必要です。</translation>
    </message>
    <message>
      <source>Order of the axes</source>
      <translation>座標軸の順序</translation>
    </message>
    <message>
      <source>The order of the coordinates in grid text. Left empty, it is told from the files.</source>
      <translation>グリッドテキストの座標の順序。未指定ならファイルから判定します。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/pond_flood.py</name>
    <message>
      <source>Pond design flood</source>
      <translation>ため池の設計洪水流量</translation>
    </message>
    <message>
      <source>Copies a layer of ponds and adds each one's design flood, overflow depth and design level. If the ponds are lines along their crests, give the result to &lt;i&gt;Screen levee&lt;/i&gt; as its centrelines: the level and the standard are read from its fields.</source>
      <translation>ため池のレイヤをコピーし、それぞれの設計洪水流量、越流水深、設計水位を追加します。ため池が天端に沿うラインであれば、出力を&lt;i&gt;堤防のスクリーニング&lt;/i&gt;の中心線に指定できます。水位と施設区分はフィールドから読み込まれます。</translation>
    </message>
    <message>
      <source>Each pond needs &lt;b&gt;catchment_area&lt;/b&gt; (km²), &lt;b&gt;runoff_coefficient&lt;/b&gt;, &lt;b&gt;arrival_coefficient&lt;/b&gt;, the 200-year rainfall curve r = a / (tⁿ + b) as &lt;b&gt;rainfall_a&lt;/b&gt;, &lt;b&gt;rainfall_b&lt;/b&gt; and &lt;b&gt;rainfall_n&lt;/b&gt;, &lt;b&gt;spillway_width&lt;/b&gt; (m) and &lt;b&gt;full_level&lt;/b&gt; (m). Give them as fields with those names or their Japanese labels. A value in this dialog serves every pond that has none of its own.</source>
      <translation>各ため池に、&lt;b&gt;catchment_area&lt;/b&gt;（km²）、&lt;b&gt;runoff_coefficient&lt;/b&gt;、&lt;b&gt;arrival_coefficient&lt;/b&gt;、200年確率の降雨強度式 r = a / (tⁿ + b) の&lt;b&gt;rainfall_a&lt;/b&gt;、&lt;b&gt;rainfall_b&lt;/b&gt;、&lt;b&gt;rainfall_n&lt;/b&gt;、および&lt;b&gt;spillway_width&lt;/b&gt;（m）、&lt;b&gt;full_level&lt;/b&gt;（m）が必要です。これらの名前か日本語の項目名のフィールドで指定します。このダイアログの値は、固有の値がないすべてのため池に使います。</translation>
    </message>
    <message>
      <source>The design flood is the largest of the rational formula's flood and the two recorded floods, times 1.2 unless the whole crest may overflow. It passes over the spillway, and over an overflow section if there is one, with no credit for storage in the pond.</source>
      <translation>設計洪水流量は、合理式による流量と2つの既往洪水流量のうち最大のものを1.2倍した値です（天端全体で越流を許容する場合は割増ししません）。洪水吐と、あれば越流許容範囲から流下させ、ため池の貯留効果は見込みません。</translation>
    </message>
    <message>
      <source>The new fields are &lt;b&gt;design_flood&lt;/b&gt; (m³/s), &lt;b&gt;overflow_depth&lt;/b&gt; (m above the full level), &lt;b&gt;design_level&lt;/b&gt; (m), &lt;b&gt;standard&lt;/b&gt; and the workings. A pond with missing or bad values gets no level, and &lt;b&gt;flood_note&lt;/b&gt; says why. It also marks catchments over 40 km², for which the formula does not hold.</source>
      <translation>追加するフィールドは、&lt;b&gt;design_flood&lt;/b&gt;（m³/s）、&lt;b&gt;overflow_depth&lt;/b&gt;（常時満水位からの高さ、m）、&lt;b&gt;design_level&lt;/b&gt;（m）、&lt;b&gt;standard&lt;/b&gt;と計算内訳です。値が不足または不正なため池は水位を求めず、理由を&lt;b&gt;flood_note&lt;/b&gt;に記録します。合理式を適用できない40 km²超の流域もここに記録します。</translation>
    </message>
    <message>
      <source>One feature a pond, with fields named after the inputs below.</source>
      <translation>ため池1つにつき1地物で、以下の入力項目名のフィールドを持つレイヤ。</translation>
    </message>
    <message>
      <source>Ponds with design levels</source>
      <translation>設計水位付きのため池</translation>
    </message>
    <message>
      <source>Ponds with a design level</source>
      <translation>設計水位が求まったため池の数</translation>
    </message>
    <message>
      <source>Ponds without one</source>
      <translation>設計水位が求まらなかったため池の数</translation>
    </message>
    <message>
      <source>Pond {id} could not be written: {reason}</source>
      <translation>ため池{id}を書き込めませんでした：{reason}</translation>
    </message>
    <message>
      <source>The output would replace the ponds' own file, {path}. Choose another.</source>
      <translation>出力がため池の元ファイル{path}を上書きしてしまいます。別のファイルを選んでください。</translation>
    </message>
    <message>
      <source>Pond {id}: {note}</source>
      <translation>ため池{id}：{note}</translation>
    </message>
    <message>
      <source>{count} more ponds have a note: see the field flood_note.</source>
      <translation>ほかに{count}件のため池に注記があります。フィールドflood_noteを確認してください。</translation>
    </message>
    <message>
      <source>{done} of {total} ponds have a design level.</source>
      <translation>ため池{total}件のうち{done}件で設計水位を求めました。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/prioritise.py</name>
    <message>
      <source>Prioritise sites</source>
      <translation>要注意箇所の優先順位付け</translation>
    </message>
    <message>
      <source>Merges the weak stations of a result into sites, ranks them, and finds the smallest work that makes each one pass. Only the &lt;b&gt;result&lt;/b&gt; is needed. This is screening, not design.</source>
      <translation>結果の弱部の断面を要注意箇所にまとめて順位を付け、各箇所が適合となる最小の対策工を求めます。必須の入力は&lt;b&gt;結果ファイル&lt;/b&gt;だけです。これはスクリーニングであり、設計ではありません。</translation>
    </message>
    <message>
      <source>&lt;b&gt;Improve&lt;/b&gt; means that a site falls short across the plausible range of its soils. &lt;b&gt;Investigate&lt;/b&gt; means that a borehole or other data would decide it. &lt;b&gt;Survey&lt;/b&gt; means that its shape is unknown.</source>
      <translation>&lt;b&gt;要対策&lt;/b&gt;は、土質定数の想定範囲の全体で所要値を下回る箇所です。&lt;b&gt;要調査&lt;/b&gt;は、ボーリングなどのデータで結論が決まる箇所です。&lt;b&gt;要測量&lt;/b&gt;は、形状が不明な箇所です。</translation>
    </message>
    <message>
      <source>For &lt;b&gt;consequence&lt;/b&gt;, choose buildings or population, or the centrelines with one of their fields. With a table of &lt;b&gt;unit prices&lt;/b&gt; there are costs, the cheapest measure is chosen, and a &lt;b&gt;budget&lt;/b&gt; can be given. Without one there are only quantities.</source>
      <translation>&lt;b&gt;影響度&lt;/b&gt;には、建物や人口のレイヤ、または中心線とそのフィールドを選びます。&lt;b&gt;単価表&lt;/b&gt;を指定すると、概算工事費を計算して最も安い対策工を選び、&lt;b&gt;予算&lt;/b&gt;も指定できます。単価表がなければ数量だけを求めます。</translation>
    </message>
    <message>
      <source>The output is a copy of the result with more layers. &lt;b&gt;Measures&lt;/b&gt; lists everything that works at each site, and &lt;b&gt;Reliability&lt;/b&gt; has every station's probability of falling short.</source>
      <translation>出力は、結果のコピーにレイヤを追加したものです。&lt;b&gt;対策工&lt;/b&gt;には各箇所で有効な対策工のすべてが、&lt;b&gt;信頼性&lt;/b&gt;には各断面が所要値を下回る確率が入ります。</translation>
    </message>
    <message>
      <source>Consequence layer</source>
      <translation>影響度のレイヤ</translation>
    </message>
    <message>
      <source>Buildings or population, or lines with a consequence field.</source>
      <translation>建物や人口、または影響度のフィールドを持つライン。</translation>
    </message>
    <message>
      <source>Consequence field</source>
      <translation>影響度のフィールド</translation>
    </message>
    <message>
      <source>What each feature counts, such as its residents.</source>
      <translation>居住者数など、地物ごとに数える値。</translation>
    </message>
    <message>
      <source>Unit prices</source>
      <translation>単価表</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>すべてのファイル</translation>
    </message>
    <message>
      <source>Unit prices: a table with the columns item and price, or JSON.</source>
      <translation>単価表：itemとpriceの列を持つ表、またはJSON。</translation>
    </message>
    <message>
      <source>Update the result itself</source>
      <translation>結果ファイルを直接更新する</translation>
    </message>
    <message>
      <source>Adds the sites to the result, and writes no copy.</source>
      <translation>コピーを作らず、結果ファイルに要注意箇所を追加します。</translation>
    </message>
    <message>
      <source>Level field of the consequence layer</source>
      <translation>影響度レイヤの標高フィールド</translation>
    </message>
    <message>
      <source>Each building's own level, in m.</source>
      <translation>各建物の標高（m）。</translation>
    </message>
    <message>
      <source>Result with sites</source>
      <translation>要注意箇所付きの結果</translation>
    </message>
    <message>
      <source>A copy of the result, with sites.</source>
      <translation>要注意箇所を追加した、結果のコピー。</translation>
    </message>
    <message>
      <source>List of sites</source>
      <translation>要注意箇所の一覧表</translation>
    </message>
    <message>
      <source>Also write the list as .xlsx or .csv.</source>
      <translation>一覧表を.xlsxまたは.csvでも出力します。</translation>
    </message>
    <message>
      <source>A consequence field needs its layer. Choose that too.</source>
      <translation>影響度のフィールドにはレイヤが必要です。レイヤも選んでください。</translation>
    </message>
    <message>
      <source>{name}: QGIS cannot open “{value}”. Check the path, or choose another layer.</source>
      <translation>{name}：QGISで「{value}」を開けません。パスを確認するか、別のレイヤを選んでください。</translation>
    </message>
    <message>
      <source>Levee Screen sites</source>
      <translation>Levee Screen 要注意箇所</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/report.py</name>
    <message>
      <source>Organisation</source>
      <translation>機関名</translation>
    </message>
    <message>
      <source>Author</source>
      <translation>作成者</translation>
    </message>
    <message>
      <source>Date, default: today</source>
      <translation>日付（既定：今日）</translation>
    </message>
    <message>
      <source>Height datum, such as T.P.</source>
      <translation>高さの基準（T.P.など）</translation>
    </message>
    <message>
      <source>Write report</source>
      <translation>報告書を作成</translation>
    </message>
    <message>
      <source>Writes a PDF from a result file: a summary with the assumptions, overview maps, strip maps along the levee, longitudinal profiles, and a sheet for each top site with its section and checks.</source>
      <translation>結果ファイルからPDFを作成します。内容は、概要と前提条件、全体図、堤防に沿う区間図、縦断図、上位の箇所ごとの個票（横断図と照査結果）です。</translation>
    </message>
    <message>
      <source>Prioritise the result first to get ranked sites and their measures. Otherwise the sheets show the worst stations.</source>
      <translation>箇所の順位と対策工を載せるには、先に優先順位付けを実行してください。実行していない場合、個票には評価の低い断面を載せます。</translation>
    </message>
    <message>
      <source>Maps are drawn over your &lt;b&gt;background layers&lt;/b&gt; or a hillshade. With &lt;b&gt;Keep the layout&lt;/b&gt;, the report also stays in the project, under Project &gt; Layouts, to be edited and exported again.</source>
      <translation>地図は&lt;b&gt;背景レイヤ&lt;/b&gt;または陰影図の上に描きます。&lt;b&gt;レイアウトをプロジェクトに残す&lt;/b&gt;を選ぶと、報告書がプロジェクト &gt; レイアウトに残り、編集して再出力できます。</translation>
    </message>
    <message>
      <source>The file of a screening, with or without ranked sites.</source>
      <translation>スクリーニングの結果ファイル。優先順位付けの有無は問いません。</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>表題</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>用紙</translation>
    </message>
    <message>
      <source>Same as QGIS</source>
      <translation>QGISと同じ</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <source>Number of site sheets</source>
      <translation>個票の数</translation>
    </message>
    <message>
      <source>Background layers</source>
      <translation>背景レイヤ</translation>
    </message>
    <message>
      <source>Drawn under the result in their own styles, the first on top.</source>
      <translation>それぞれのスタイルで結果の下に描きます。先頭のレイヤが最も上になります。</translation>
    </message>
    <message>
      <source>DEM for a hillshade</source>
      <translation>陰影図用のDEM</translation>
    </message>
    <message>
      <source>Without this and background layers, the screening's DEM if it is still there.</source>
      <translation>これも背景レイヤも指定しない場合は、スクリーニングに使ったDEMが残っていればそれを使います。</translation>
    </message>
    <message>
      <source>Keep the layout in the project</source>
      <translation>レイアウトをプロジェクトに残す</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>報告書</translation>
    </message>
    <message>
      <source>Pages as pictures</source>
      <translation>各ページの画像</translation>
    </message>
    <message>
      <source>A folder for one PNG file of each page.</source>
      <translation>ページごとのPNGファイルを保存するフォルダ。</translation>
    </message>
    <message>
      <source>Number of pages</source>
      <translation>ページ数</translation>
    </message>
    <message>
      <source>The report {path} must be a file with a name that ends in .pdf.</source>
      <translation>報告書{path}は、拡張子が.pdfのファイルにしてください。</translation>
    </message>
    <message>
      <source>No Japanese font is installed. Install one, such as Noto Sans CJK.</source>
      <translation>日本語フォントがありません。Noto Sans CJKなどをインストールしてください。</translation>
    </message>
    <message>
      <source>{path} cannot be read or has no CRS, so the maps have no hillshade.</source>
      <translation>{path}を読み込めないかCRSがないため、地図に陰影図を描きません。</translation>
    </message>
    <message>
      <source>Levee screening report</source>
      <translation>堤防スクリーニング報告書</translation>
    </message>
    <message>
      <source>Wrote {count} pages to {path}.</source>
      <translation>{path}に{count}ページを出力しました。</translation>
    </message>
    <message>
      <source>There is no project to keep the layout in.</source>
      <translation>レイアウトを残すプロジェクトがありません。</translation>
    </message>
    <message>
      <source>Cannot write pictures into {folder}. Choose another folder.</source>
      <translation>{folder}に画像を書き込めません。別のフォルダを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/sample.py</name>
    <message>
      <source>{path} cannot be written. Close it in other programs, or change folder.</source>
      <translation>{path}に書き込めません。他のプログラムで開いていれば閉じるか、フォルダを変更してください。</translation>
    </message>
    <message>
      <source>Synthetic boreholes</source>
      <translation>架空のボーリング</translation>
    </message>
    <message>
      <source>Synthetic centrelines</source>
      <translation>架空の中心線</translation>
    </message>
    <message>
      <source>Synthetic flood levels</source>
      <translation>架空の洪水位</translation>
    </message>
    <message>
      <source>Synthetic zones</source>
      <translation>架空のゾーン</translation>
    </message>
    <message>
      <source>Synthetic buildings</source>
      <translation>架空の建物</translation>
    </message>
    <message>
      <source>Synthetic water</source>
      <translation>架空の水域</translation>
    </message>
    <message>
      <source>Synthetic DEM</source>
      <translation>架空のDEM</translation>
    </message>
    <message>
      <source>Levee Screen sample (synthetic)</source>
      <translation>Levee Screen サンプル（架空）</translation>
    </message>
    <message>
      <source>Create sample data</source>
      <translation>サンプルデータを作成</translation>
    </message>
    <message>
      <source>Writes a synthetic district to try Levee Screen on: 2.3 km of river levee, a sea dike and a pond, with a 1 m DEM, flood levels, boreholes, zones, buildings and a settings file. Nothing in it is real.</source>
      <translation>Levee Screen を試すための架空の地区を書き出します。延長 2.3 km の河川堤防、海岸堤防、ため池と、1 m の DEM、洪水位、ボーリング、ゾーン、建物、設定ファイルが含まれます。実在のものではありません。</translation>
    </message>
    <message>
      <source>Defects are planted in the river levee: a sag in the crest, an over-steep land slope, soft clay, loose sand, sand under thin clay, a peat seam, a gap in the DEM and a hole that is too short. To find them, run &lt;b&gt;Screen levee&lt;/b&gt; with the centrelines, the DEM, the flood levels as the design level from points, the boreholes, the zones and the settings file.</source>
      <translation>河川堤防には、天端の沈下、急な裏法、軟弱粘土、緩い砂層、薄い被覆土の下の砂層、泥炭の薄層、DEM の欠測、掘進長の足りないボーリングを仕込んであります。中心線、DEM、点で与える設計水位としての洪水位、ボーリング、ゾーン、設定ファイルを指定して&lt;b&gt;堤防のスクリーニング&lt;/b&gt;を実行すると見つかります。</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>フォルダ</translation>
    </message>
    <message>
      <source>Line name field</source>
      <translation>堤防名のフィールド</translation>
    </message>
    <message>
      <source>Flood levels</source>
      <translation>洪水位</translation>
    </message>
    <message>
      <source>Buildings</source>
      <translation>建物</translation>
    </message>
    <message>
      <source>The synthetic sample is in {folder}.</source>
      <translation>架空のサンプルを{folder}に作成しました。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/screen.py</name>
    <message>
      <source>Screen levee</source>
      <translation>堤防のスクリーニング</translation>
    </message>
    <message>
      <source>Cuts a cross-section at every station along levees, sea dikes or pond embankments, checks each against its standard, and maps where they are weak and why. This is screening, not design.</source>
      <translation>河川堤防、海岸堤防、ため池の堤体に沿って断面ごとに横断面を作成し、施設区分ごとの基準に従って照査して、弱部とその要因を地図に示します。これはスクリーニングであり、設計ではありません。</translation>
    </message>
    <message>
      <source>Choose the &lt;b&gt;centrelines&lt;/b&gt; and the &lt;b&gt;DEM&lt;/b&gt;, and give a &lt;b&gt;design level&lt;/b&gt; on the DEM's datum. Check the &lt;b&gt;water side&lt;/b&gt;: it is seen along the line as drawn, so a left-bank levee drawn downstream has its water on the right. Or name the bank, and the side follows from the flow. Arrows on the map show which side was taken.</source>
      <translation>&lt;b&gt;中心線&lt;/b&gt;と&lt;b&gt;DEM&lt;/b&gt;を選び、DEMと同じ基準面で&lt;b&gt;設計水位&lt;/b&gt;を指定します。&lt;b&gt;水側&lt;/b&gt;も確認してください。ラインを描いた向きに見るため、下流に向けて描いた左岸堤では水側は右です。左岸・右岸を指定すれば、水側は流れの向きから決まります。採用された水側は地図上の矢印でわかります。</translation>
    </message>
    <message>
      <source>Each setting comes from the first of these that has it: the zone, the line's field, this dialog, the settings file, the standard's preset. Soils come from the &lt;b&gt;boreholes&lt;/b&gt;, or from Advanced Parameters. Without either the ground is assumed, and nothing can pass: what holds is drawn hollow.</source>
      <translation>各設定は、ゾーン、ラインの属性、このダイアログ、設定ファイル、基準の既定値の順に、最初に値があるものを使います。土質は&lt;b&gt;ボーリング&lt;/b&gt;または詳細パラメータから与えます。どちらもなければ地盤は仮定となり、適合とは判定しません。照査を満たす区間は白抜きで表示します。</translation>
    </message>
    <message>
      <source>The result is one GeoPackage. &lt;b&gt;Safety factor&lt;/b&gt; shows the smallest factor divided by its required value. &lt;b&gt;Robustness margin&lt;/b&gt; shows how far above the crest the water can rise before something gives out. Grey means not assessed, never safe. &lt;b&gt;Checks&lt;/b&gt; holds every check with its workings.</source>
      <translation>結果は1つのGeoPackageです。&lt;b&gt;安全率&lt;/b&gt;は、最小の安全率を所要値で割った値を示します。&lt;b&gt;粘り強さの余裕度&lt;/b&gt;は、いずれかの照査項目が限界に達するまでに水位が天端からどこまで上昇できるかを示します。灰色は未評価であり、安全という意味ではありません。&lt;b&gt;照査結果&lt;/b&gt;には、すべての照査と計算内訳が入ります。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/sections.py</name>
    <message>
      <source>Cut cross-sections</source>
      <translation>横断面を作成</translation>
    </message>
    <message>
      <source>Places stations along the centrelines, cuts a cross-section at each, and finds the levee's crest, shoulders and toes. It needs no water level and runs no checks.</source>
      <translation>中心線に沿って断面を置き、それぞれの横断面から堤防の天端、法肩、法尻を検出します。水位は不要で、照査は行いません。</translation>
    </message>
    <message>
      <source>Use it before screening, to see that the lines lie on the levee and that the arrows point to the water, or to list crest levels, heights, widths and slopes.</source>
      <translation>スクリーニングの前に、ラインが堤防上にあり矢印が水側を向いていることを確かめたり、天端高、堤高、幅、勾配を一覧にしたりするのに使います。</translation>
    </message>
    <message>
      <source>&lt;b&gt;Stations&lt;/b&gt; holds those dimensions, or a status that says why there are none. &lt;b&gt;Sections&lt;/b&gt; holds the ground as 3D lines, from water to land.</source>
      <translation>&lt;b&gt;断面&lt;/b&gt;には、これらの寸法か、寸法が得られない理由が入ります。&lt;b&gt;横断面&lt;/b&gt;には、地形が水側から陸側への3Dラインとして入ります。</translation>
    </message>
  </context>
  <context>
    <name>processing/algorithms/templates.py</name>
    <message>
      <source>Table with help, for a spreadsheet (CSV)</source>
      <translation>表計算ソフト用の説明付きの表（CSV）</translation>
    </message>
    <message>
      <source>Create input templates</source>
      <translation>入力テンプレートを作成</translation>
    </message>
    <message>
      <source>Starts empty files for &lt;b&gt;Screen levee&lt;/b&gt;, with the fields that a standard uses. Fill in only what you know: whatever stays empty keeps its preset, and is reported as assumed.</source>
      <translation>&lt;b&gt;堤防のスクリーニング&lt;/b&gt;に使う空のファイルを、基準に応じた項目で作成します。分かっている値だけを入力してください。空欄の項目は既定値のままとなり、仮定値として報告されます。</translation>
    </message>
    <message>
      <source>The &lt;b&gt;settings file&lt;/b&gt; holds values for the whole job. In the &lt;b&gt;zone layer&lt;/b&gt;, draw a polygon over each reach whose soil, cover or loads differ, and fill in its form. The &lt;b&gt;table of foundation layers&lt;/b&gt; takes a row for each layer, top down; its borehole column matches the borehole field of a zone or centreline.</source>
      <translation>&lt;b&gt;設定ファイル&lt;/b&gt;には処理全体の値を記入します。&lt;b&gt;ゾーンレイヤ&lt;/b&gt;では、土質、被覆工、荷重が異なる区間ごとにポリゴンを描き、フォームに記入します。&lt;b&gt;基礎地盤の地層表&lt;/b&gt;には、上の層から順に1層1行で記入します。そのボーリング番号の列は、ゾーンや中心線のboreholeフィールドに対応します。</translation>
    </message>
    <message>
      <source>The &lt;b&gt;table of borehole logs&lt;/b&gt; takes a row for each layer of each hole. Give the hole's name, position and collar elevation on its first row, and each layer's soil and bottom depth below the collar. Add N values and test results where you have them.</source>
      <translation>&lt;b&gt;柱状図の表&lt;/b&gt;には、各ボーリングの土層ごとに1行を入力します。最初の行にボーリング名・位置・孔口標高を、各行に土質と孔口からの下端深度を入力してください。N値や試験結果があれば追記します。</translation>
    </message>
    <message>
      <source>The &lt;b&gt;table of soil values&lt;/b&gt; takes a row for each layer name whose soil or values you want to set. They replace those of every log.</source>
      <translation>&lt;b&gt;土質定数表&lt;/b&gt;には、土質や定数を指定したい地層名ごとに 1 行を記入します。すべての柱状図の値より優先します。</translation>
    </message>
    <message>
      <source>The standard chosen here only picks the fields: choose it again when you screen. A file that is already in the folder is never written over.</source>
      <translation>ここで選ぶ施設区分は項目を決めるだけです。スクリーニングの際にもう一度選んでください。フォルダにある既存のファイルは上書きしません。</translation>
    </message>
    <message>
      <source>CRS of the zone layer</source>
      <translation>ゾーンレイヤのCRS</translation>
    </message>
    <message>
      <source>Any CRS will do. That of the centrelines is the natural choice.</source>
      <translation>どのCRSでも使えます。通常は中心線と同じCRSにします。</translation>
    </message>
    <message>
      <source>Offer every setting</source>
      <translation>すべての設定項目を含める</translation>
    </message>
    <message>
      <source>Otherwise the templates have only the few that most jobs need.</source>
      <translation>選択しない場合、テンプレートには多くの業務で必要な少数の項目だけが入ります。</translation>
    </message>
    <message>
      <source>Table of borehole logs</source>
      <translation>柱状図の表</translation>
    </message>
    <message>
      <source>Table of soil values</source>
      <translation>土質定数表</translation>
    </message>
    <message>
      <source>CRS: choose one for the zone layer, such as the centrelines'.</source>
      <translation>CRS：ゾーンレイヤのCRSを選んでください（中心線と同じものなど）。</translation>
    </message>
    <message>
      <source>{path} is there already, and was kept.</source>
      <translation>{path}はすでにあるため、そのまま残しました。</translation>
    </message>
    <message>
      <source>Wrote {path}.</source>
      <translation>{path}を出力しました。</translation>
    </message>
    <message>
      <source>Levee Screen inputs</source>
      <translation>Levee Screen 入力データ</translation>
    </message>
  </context>
  <context>
    <name>processing/base.py</name>
    <message>
      <source>Screening</source>
      <translation>スクリーニング</translation>
    </message>
    <message>
      <source>Preparing data</source>
      <translation>データの準備</translation>
    </message>
    <message>
      <source>Cancelled. No result was written.</source>
      <translation>キャンセルしました。結果は出力していません。</translation>
    </message>
  </context>
  <context>
    <name>processing/correction_layer.py</name>
    <message>
      <source>{path} is a result. Keep the corrections in a file of their own.</source>
      <translation>{path}は結果ファイルです。修正は別のファイルに保存してください。</translation>
    </message>
  </context>
  <context>
    <name>processing/job_algorithm.py</name>
    <message>
      <source>One GeoPackage with every layer and its style.</source>
      <translation>すべてのレイヤとスタイルを収めた1つのGeoPackage。</translation>
    </message>
    <message>
      <source>Layers of the earlier result, such as its sites, were removed.</source>
      <translation>以前の結果に基づくレイヤ（要注意箇所など）をプロジェクトから削除しました。</translation>
    </message>
  </context>
  <context>
    <name>processing/job_dialog.py</name>
    <message>
      <source>These are the inputs of the last run.</source>
      <translation>前回実行時の入力を表示しています。</translation>
    </message>
    <message>
      <source>These are the inputs of the last run, with some under Advanced Parameters.</source>
      <translation>前回実行時の入力を表示しています（詳細パラメータを含みます）。</translation>
    </message>
    <message>
      <source>Clear</source>
      <translation>クリア</translation>
    </message>
  </context>
  <context>
    <name>processing/job_inputs.py</name>
    <message>
      <source>Lines along the crests. A field named after a setting, such as standard or fill_cohesion, gives that setting for its line.</source>
      <translation>天端に沿うライン。standardやfill_cohesionなど設定項目名のフィールドがあれば、その堤防の設定として使います。</translation>
    </message>
    <message>
      <source>DEM (needed unless sections were surveyed)</source>
      <translation>DEM（測量断面がない場合は必須）</translation>
    </message>
    <message>
      <source>Bare-earth levels, best on cells of 2 m or less: a raster, a lidar grid (text or LEM), or a folder or zip of tiles.</source>
      <translation>地盤の標高（セルは2 m以下を推奨）。ラスタ、航空レーザのグリッド（テキスト、LEM）、またはタイルのフォルダやZIP。</translation>
    </message>
    <message>
      <source>Design level from a field</source>
      <translation>設計水位のフィールド</translation>
    </message>
    <message>
      <source>A field of the centrelines, in m.</source>
      <translation>中心線のフィールド（m）。</translation>
    </message>
    <message>
      <source>or design level from points or a raster</source>
      <translation>または設計水位をポイント・ラスタから取得</translation>
    </message>
    <message>
      <source>Points, a table by x and y or by kilometre post, or the water levels of a flood or tsunami model. Points and rows are interpolated along each line.</source>
      <translation>点、座標または距離標ごとの表、あるいは洪水・津波解析の水位。点と表の値は各線に沿って補間します。</translation>
    </message>
    <message>
      <source>or boreholes from a layer or file</source>
      <translation>またはボーリングのレイヤかファイル</translation>
    </message>
    <message>
      <source>Imported boreholes, a table or point layer with a row for each soil layer, or exchange XML (one file, or a zip). A table's x and y are taken to be in the centrelines' CRS.</source>
      <translation>取り込み済みのボーリング、土層ごとに1行の表や点レイヤ、またはボーリング交換用データ（1ファイルか zip）。表の x・y は中心線と同じ座標参照系として扱います。</translation>
    </message>
    <message>
      <source>Folder of borehole logs</source>
      <translation>ボーリング柱状図のフォルダ</translation>
    </message>
    <message>
      <source>Exchange XML and tables of logs, also in its subfolders and zips.</source>
      <translation>ボーリング交換用データと柱状図の表。サブフォルダや zip の中も読み込みます。</translation>
    </message>
    <message>
      <source>Polygons whose fields are named after settings. They override all other sources.</source>
      <translation>設定項目名のフィールドを持つポリゴン。他のどの指定よりも優先します。</translation>
    </message>
    <message>
      <source>Corrected toes and shoulders, and excluded stretches, as the viewer saves them.</source>
      <translation>ビューアで保存した、法尻・法肩の修正と除外する区間。</translation>
    </message>
    <message>
      <source>A JSON object of settings. What you set in this dialog overrides it.</source>
      <translation>設定を記述したJSONオブジェクト。このダイアログでの指定が優先します。</translation>
    </message>
    <message>
      <source>Table of design levels</source>
      <translation>設計水位の表</translation>
    </message>
    <message>
      <source>Levels by x and y or by kilometre post, in a file that QGIS need not be able to open, such as one with title rows.</source>
      <translation>座標または距離標ごとの水位の表。表題行のあるファイルなど、QGIS で開けないものも読み込めます。</translation>
    </message>
    <message>
      <source>The field of the level points that holds the level, in m.</source>
      <translation>水位点の、水位（m）のフィールド。</translation>
    </message>
    <message>
      <source>Names each line in the result.</source>
      <translation>結果に表示する各堤防の名前。</translation>
    </message>
    <message>
      <source>Water side field</source>
      <translation>水側のフィールド</translation>
    </message>
    <message>
      <source>Holds left or right, L or R, 左 or 右, seen along each line as it is drawn. Or it names the bank: left bank or right bank, 左岸 or 右岸.</source>
      <translation>各線の進行方向に向かって見た left・right、L・R、左・右。または左岸・右岸（left bank・right bank）。</translation>
    </message>
    <message>
      <source>River or sea layer</source>
      <translation>河川・海のレイヤ</translation>
    </message>
    <message>
      <source>Lines or polygons of water, from which the water side of each line is found.</source>
      <translation>水域のラインまたはポリゴン。各堤防の水側の判別に使います。</translation>
    </message>
    <message>
      <source>Start chainage field</source>
      <translation>起点の追加距離のフィールド</translation>
    </message>
    <message>
      <source>The chainage at the start of each line, in m.</source>
      <translation>各ラインの始点の追加距離（m）。</translation>
    </message>
    <message>
      <source>Kilometre posts</source>
      <translation>距離標</translation>
    </message>
    <message>
      <source>Points that the chainage follows.</source>
      <translation>追加距離の基準とするポイント。</translation>
    </message>
    <message>
      <source>Kilometre field of the posts</source>
      <translation>距離標の距離フィールド</translation>
    </message>
    <message>
      <source>Each post's distance, in km.</source>
      <translation>各距離標の距離（km）。</translation>
    </message>
    <message>
      <source>A table of points, a DAM file or an MLIT CSV, in place of the DEM.</source>
      <translation>DEMの代わりに使う、測量点の表、DAM形式のファイル、または国土交通省形式のCSV。</translation>
    </message>
    <message>
      <source>Folder of surveyed sections</source>
      <translation>測量断面のフォルダ</translation>
    </message>
    <message>
      <source>For surveys that come as one file a section, as MLIT's do.</source>
      <translation>国土交通省形式のように、1断面が1ファイルの測量成果に使います。</translation>
    </message>
    <message>
      <source>CRS of the surveyed sections</source>
      <translation>測量断面のCRS</translation>
    </message>
    <message>
      <source>The CRS of their coordinates, where they have any.</source>
      <translation>測量断面に平面座標がある場合の、そのCRS。</translation>
    </message>
    <message>
      <source>A row for each layer, top down, with strengths or SPT N values.</source>
      <translation>上の層から順に1層1行で、強度またはN値を記入した表。</translation>
    </message>
    <message>
      <source>A row for each layer name whose soil or values you want to set, in every log.</source>
      <translation>土質や定数を指定したい地層名ごとに 1 行。すべての柱状図に適用します。</translation>
    </message>
    <message>
      <source>A K-NET or PEER record, or a table of time and acceleration with its unit in the header, for the Level 2 earthquake check.</source>
      <translation>レベル2地震動の照査に用いる K-NET・PEER 形式の記録、または見出しに単位を記した時刻と加速度の表。</translation>
    </message>
    <message>
      <source>Give surveyed sections as a file or as a folder, not both.</source>
      <translation>測量断面は、ファイルとフォルダのどちらか一方で指定してください。</translation>
    </message>
    <message>
      <source>Give design levels as a layer or as a table, not both.</source>
      <translation>設計水位はレイヤか表のどちらか一方で指定してください。</translation>
    </message>
    <message>
      <source>CENTRELINES: choose a layer of lines along the crests.</source>
      <translation>CENTRELINES：天端に沿うラインのレイヤを選んでください。</translation>
    </message>
  </context>
  <context>
    <name>processing/loading.py</name>
    <message>
      <source>Add the layers to the project</source>
      <translation>レイヤをプロジェクトに追加する</translation>
    </message>
  </context>
  <context>
    <name>processing/packages.py</name>
    <message>
      <source>Levee Screen needs Python packages that this QGIS cannot load: {names}. {remedy} Then restart QGIS.</source>
      <translation>Levee Screenに必要なPythonパッケージを、このQGISでは読み込めません：{names}。{remedy}その後、QGISを再起動してください。</translation>
    </message>
    <message>
      <source>This QGIS cannot load scipy, so Levee Screen cannot solve seepage. Stations that need it are not assessed, and the rest works. {remedy} Then restart QGIS.</source>
      <translation>このQGISではscipyを読み込めないため、Levee Screenは浸透流解析を行えません。浸透流解析が必要な断面は未評価となり、その他の機能は使えます。{remedy}その後、QGISを再起動してください。</translation>
    </message>
    <message>
      <source>On macOS the packages come inside QGIS: install the newest QGIS from qgis.org.</source>
      <translation>macOSではパッケージはQGISに同梱されています。qgis.orgから最新のQGISをインストールしてください。</translation>
    </message>
    <message>
      <source>Install or reinstall {packages} with OSGeo4W Setup, or install QGIS again.</source>
      <translation>OSGeo4W Setupで{packages}をインストール（または再インストール）するか、QGISをインストールし直してください。</translation>
    </message>
    <message>
      <source>Use your system's packages, as with “sudo apt install {packages}”, and remove any copy of them or of numpy that pip has installed.</source>
      <translation>「sudo apt install {packages}」などでOSのパッケージをインストールし、pipで入れた同じパッケージやnumpyがあれば削除してください。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/assumptions.py</name>
    <message>
      <source>Each station is a plane section. Defects between stations, and culverts, pipes, burrows and other structures, are not seen.</source>
      <translation>各断面は二次元の断面として扱う。断面間の欠陥や、樋門、埋設管、動物の巣穴、その他の構造物は考慮していない。</translation>
    </message>
    <message>
      <source>A DEM shows neither the ground under water nor what is inside the levee.</source>
      <translation>DEMからは、水面下の地形も堤体の内部もわからない。</translation>
    </message>
    <message>
      <source>The ground between boreholes is taken from the nearest logs. An old channel or a soft pocket that no borehole met is not seen.</source>
      <translation>ボーリング間の地盤は、最寄りの柱状図による。ボーリングで確認されていない旧河道や局所的な軟弱層は考慮していない。</translation>
    </message>
    <message>
      <source>Slips are searched on circles, and on other surfaces where a known weak layer or high pore pressure calls for it. Liquefaction counts at one earthquake level only.</source>
      <translation>すべりは円弧で探索し、既知の軟弱層や高い間隙水圧がある場合は非円弧すべりも探索する。液状化は、1つの地震動レベルについてのみ判定に反映する。</translation>
    </message>
    <message>
      <source>Seepage is solved where the ground is known, for an endless flood and rain unless a duration is given. On assumed ground the phreatic line is an estimate.</source>
      <translation>地盤が分かっている断面では浸透流解析を行う。継続時間の指定がなければ、洪水と降雨が継続する定常状態とする。地盤を仮定した断面の浸潤線は簡易な推定である。</translation>
    </message>
    <message>
      <source>Not checked: scour and wave attack, piping along culverts, settlement by consolidation, lateral spreading, and the stability of parapets.</source>
      <translation>洗掘と波浪による侵食、樋門沿いのパイピング、圧密沈下、側方流動、パラペットの安定は照査していない。</translation>
    </message>
    <message>
      <source>The robustness margin is the height above the crest at which the first check gives out. It compares places, and does not forecast a breach.</source>
      <translation>粘り強さの余裕度は、いずれかの照査項目が最初に限界に達する水位の、天端からの高さである。箇所を比較するための指標であり、決壊を予測するものではない。</translation>
    </message>
    <message>
      <source>Design levels</source>
      <translation>設計水位</translation>
    </message>
    <message>
      <source>Assumptions and limits</source>
      <translation>前提条件と適用限界</translation>
    </message>
    <message>
      <source>Checks that could not be made</source>
      <translation>実施できなかった照査</translation>
    </message>
    <message>
      <source>Limits of the screening</source>
      <translation>スクリーニングの適用限界</translation>
    </message>
    <message>
      <source>The DEM has cells of {size:.1f} m, which flatten the slopes. At 2 m, a safety factor can be 11 % too high.</source>
      <translation>DEMの解像度は{size:.1f} mであり、法面が実際より緩く表される。2 mでは安全率が11 %過大になることがある。</translation>
    </message>
    <message>
      <source>Left out of this report</source>
      <translation>この報告書で省略した内容</translation>
    </message>
    <message>
      <source>The result file holds all of it.</source>
      <translation>結果ファイルにはすべて収録されている。</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>設定項目</translation>
    </message>
    <message>
      <source>Source</source>
      <translation>出所</translation>
    </message>
    <message>
      <source>No station was analysed, so no soil was used.</source>
      <translation>解析した断面がないため、土質定数は使っていない。</translation>
    </message>
    <message>
      <source>Assumed strengths are typical values, not tests of this ground. What holds on them is drawn as a hollow line and is no pass, and a failure may not be real.</source>
      <translation>仮定した強度は一般的な値であり、この地盤の試験値ではない。仮定のもとで満足する区間は中抜き線で示すが適合ではなく、不適合も実際とは異なる場合がある。</translation>
    </message>
    <message>
      <source>Strength</source>
      <translation>強度の根拠</translation>
    </message>
    <message>
      <source>Soils not listed: {count}, of which assumed: {assumed}.</source>
      <translation>表にない土層：{count}（うち仮定値：{assumed}）。</translation>
    </message>
    <message>
      <source>Other files</source>
      <translation>その他のファイル</translation>
    </message>
    <message>
      <source>Screened with</source>
      <translation>使用プログラム</translation>
    </message>
  </context>
  <context>
    <name>processing/report/borehole_pages.py</name>
    <message>
      <source>Where to bore next</source>
      <translation>追加ボーリングの候補地点</translation>
    </message>
    <message>
      <source>No.</source>
      <translation>番号</translation>
    </message>
    <message>
      <source>Replaces</source>
      <translation>再調査の対象</translation>
    </message>
  </context>
  <context>
    <name>processing/report/change_pages.py</name>
    <message>
      <source>Changes from the earlier result</source>
      <translation>比較前の結果からの変化</translation>
    </message>
    <message>
      <source>Listed reach</source>
      <translation>一覧に示す区間</translation>
    </message>
    <message>
      <source>Chainages and site labels</source>
      <translation>追加距離と箇所のラベル</translation>
    </message>
    <message>
      <source>Legend</source>
      <translation>凡例</translation>
    </message>
    <message>
      <source>Reaches that changed</source>
      <translation>判定が変化した区間</translation>
    </message>
    <message>
      <source>Of {count} reaches, {listed} are listed. The layer changes has them all.</source>
      <translation>{count}区間のうち{listed}区間を示す。全区間はchangesレイヤに収録している。</translation>
    </message>
    <message>
      <source>Least safety factor ÷ required</source>
      <translation>安全率÷所要値の最小</translation>
    </message>
    <message>
      <source>{verdict}: {cause}</source>
      <translation>{verdict}：{cause}</translation>
    </message>
  </context>
  <context>
    <name>processing/report/correction_pages.py</name>
    <message>
      <source>An engineer's corrections apply along {length}, of which {excluded} is excluded and so not assessed. A correction moves a toe or shoulder along the measured ground, and leaves that ground as it is. Offsets are from the centreline, rising towards the land.</source>
      <translation>技術者による修正の対象は延長{length}で、このうち{excluded}は除外のため未評価である。修正は法尻・法肩の位置を計測地形に沿って動かすもので、地形そのものは変更しない。横断距離は中心線を起点とし、堤内側を正とする。</translation>
    </message>
    <message>
      <source>Feature</source>
      <translation>地物</translation>
    </message>
    <message>
      <source>Offset as found (m)</source>
      <translation>自動検出の横断距離（m）</translation>
    </message>
    <message>
      <source>Offset as corrected (m)</source>
      <translation>修正後の横断距離（m）</translation>
    </message>
  </context>
  <context>
    <name>processing/report/document.py</name>
    <message>
      <source>Overview maps</source>
      <translation>全体図</translation>
    </message>
    <message>
      <source>Strip maps</source>
      <translation>区間図</translation>
    </message>
    <message>
      <source>Longitudinal profiles</source>
      <translation>縦断図</translation>
    </message>
    <message>
      <source>Sections and checks</source>
      <translation>横断図と照査結果</translation>
    </message>
    <message>
      <source>Ranks and costs</source>
      <translation>順位の根拠と概算工事費</translation>
    </message>
    <message>
      <source>Of {count} sites, {listed} are listed and labelled, and {sheets} have a sheet.</source>
      <translation>要注意箇所{count}箇所のうち、{listed}箇所を一覧と地図に示し、{sheets}箇所の個票を載せている。</translation>
    </message>
    <message>
      <source>Of {count} failing stations, {listed} are listed, and {sheets} have a sheet.</source>
      <translation>不適合の{count}断面のうち、{listed}断面を一覧に示し、{sheets}断面の個票を載せている。</translation>
    </message>
    <message>
      <source>{title} (continued)</source>
      <translation>{title}（続き）</translation>
    </message>
    <message>
      <source>Screening, not design</source>
      <translation>スクリーニングであり、設計ではない</translation>
    </message>
    <message>
      <source>Synthetic data. Screening, not design</source>
      <translation>架空のデータ。スクリーニングであり、設計ではない</translation>
    </message>
  </context>
  <context>
    <name>processing/report/first_page.py</name>
    <message>
      <source>Cabinet Order on river structures; Guide to the structural examination of river levees; Technical note on tenacious river levees</source>
      <translation>河川管理施設等構造令、河川堤防の構造検討の手引き、粘り強い河川堤防の構造検討に係る技術資料（案）</translation>
    </message>
    <message>
      <source>Design and construction manual for the geotextile-block method</source>
      <translation>ジオテキブロック工法の設計・施工マニュアル（案）</translation>
    </message>
    <message>
      <source>The overflow-tolerant pond method</source>
      <translation>越流許容型ため池工法</translation>
    </message>
    <message>
      <source>Technical standards for port facilities</source>
      <translation>港湾の施設の技術上の基準</translation>
    </message>
    <message>
      <source>Specifications for Highway Bridges, part V</source>
      <translation>道路橋示方書V</translation>
    </message>
    <message>
      <source>Left of the line as drawn</source>
      <translation>線の進行方向に向かって左</translation>
    </message>
    <message>
      <source>Right of the line as drawn</source>
      <translation>線の進行方向に向かって右</translation>
    </message>
    <message>
      <source>Summary</source>
      <translation>概要</translation>
    </message>
    <message>
      <source>Length: {length}. Lines: {lines}. Stations: {stations}.</source>
      <translation>延長：{length}　堤防の数：{lines}　断面数：{stations}</translation>
    </message>
    <message>
      <source>Basis</source>
      <translation>照査の前提</translation>
    </message>
    <message>
      <source>What was checked</source>
      <translation>照査した内容</translation>
    </message>
    <message>
      <source>This report uses synthetic sample data. It describes no real levee.</source>
      <translation>この報告書は架空のサンプルデータによるもので、実在の堤防とは関係ない。</translation>
    </message>
    <message>
      <source>Nothing could be assessed, so this report says nothing of safety.</source>
      <translation>評価できた断面がないため、この報告書から安全性は判断できない。</translation>
    </message>
    <message>
      <source>No assessed station fails.</source>
      <translation>評価できた断面に不適合はない。</translation>
    </message>
    <message>
      <source>The results for {length} rest on assumed ground. Nothing can pass there, and boreholes may change them either way.</source>
      <translation>{length}の結果は仮定した地盤に基づく。この区間は適合とはならず、ボーリング調査により良くも悪くも変わり得る。</translation>
    </message>
    <message>
      <source>An engineer corrected or excluded {length}. The page of corrections says why.</source>
      <translation>延長{length}は技術者が修正または除外した。理由は「技術者による修正」のページに示す。</translation>
    </message>
    <message>
      <source>This is screening, not design. It shows where to look first, and does not replace a site investigation. What was not assessed is unknown, not safe.</source>
      <translation>これはスクリーニングであり、設計ではない。優先して調べる場所を示すもので、現地調査の代わりにはならない。未評価の区間は状態が不明であり、安全であることを意味するものではない。</translation>
    </message>
    <message>
      <source>{line} ({bank})</source>
      <translation>{line}（{bank}）</translation>
    </message>
    <message>
      <source>{side}, guessed</source>
      <translation>{side}（仮定）</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>施設区分</translation>
    </message>
    <message>
      <source>Standards followed</source>
      <translation>参照した基準類</translation>
    </message>
    <message>
      <source>Height datum</source>
      <translation>高さの基準</translation>
    </message>
    <message>
      <source>Not stated</source>
      <translation>記載なし</translation>
    </message>
    <message>
      <source>Seismic coefficient kh</source>
      <translation>設計水平震度kh</translation>
    </message>
    <message>
      <source>Missing: {names}</source>
      <translation>不足するデータ・条件：{names}</translation>
    </message>
    <message>
      <source>Way of failing</source>
      <translation>破壊の形態</translation>
    </message>
    <message>
      <source>Checked</source>
      <translation>照査済み</translation>
    </message>
    <message>
      <source>Evidence</source>
      <translation>根拠</translation>
    </message>
    <message>
      <source>Not checked</source>
      <translation>未照査</translation>
    </message>
    <message>
      <source>Why not</source>
      <translation>未照査の理由</translation>
    </message>
    <message>
      <source>Not checked anywhere: {ways}.</source>
      <translation>全区間で未照査：{ways}。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/map_layers.py</name>
    <message>
      <source>Hillshade</source>
      <translation>陰影図</translation>
    </message>
  </context>
  <context>
    <name>processing/report/map_pages.py</name>
    <message>
      <source>Overview: {subject}</source>
      <translation>全体図：{subject}</translation>
    </message>
    <message>
      <source>{label}, written on the water side</source>
      <translation>{label}、水のある側に表示</translation>
    </message>
    <message>
      <source>The strip maps show the {count} worst reaches, and leave out {length}.</source>
      <translation>区間図は評価の低いほうから{count}区間を示し、{length}を省略している。</translation>
    </message>
    <message>
      <source>Location</source>
      <translation>位置図</translation>
    </message>
    <message>
      <source>Lines on which no levee was found have no profile. That leaves out {length}.</source>
      <translation>堤防を検出できなかった堤防には縦断図がない。省略した延長は{length}である。</translation>
    </message>
    <message>
      <source>The profiles show the {count} worst reaches, and leave out {length}.</source>
      <translation>縦断図は評価の低いほうから{count}区間を示し、{length}を省略している。</translation>
    </message>
    <message>
      <source>{omission} Of that, {length} fails.</source>
      <translation>{omission}そのうち{length}は不適合である。</translation>
    </message>
    <message>
      <source>Site, by rank</source>
      <translation>要注意箇所（数字は順位）</translation>
    </message>
    <message>
      <source>Listed station</source>
      <translation>一覧に示した断面</translation>
    </message>
    <message>
      <source>{caption} (1:{scale})</source>
      <translation>{caption}（1:{scale}）</translation>
    </message>
  </context>
  <context>
    <name>processing/report/page_flow.py</name>
    <message>
      <source>A4</source>
      <translation>A4横</translation>
    </message>
    <message>
      <source>A3</source>
      <translation>A3横</translation>
    </message>
    <message>
      <source>A4 portrait</source>
      <translation>A4縦</translation>
    </message>
    <message>
      <source>A3 portrait</source>
      <translation>A3縦</translation>
    </message>
  </context>
  <context>
    <name>processing/report/projection.py</name>
    <message>
      <source>The result cannot be drawn on one map. Check the CRS of its centrelines.</source>
      <translation>結果を1枚の地図に描けません。中心線のCRSを確認してください。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/ranking_pages.py</name>
    <message>
      <source>Score = 100 × severity^{severity} × length factor^{length} × consequence factor^{consequence}. Severity rises from 0.3 for the slightest failure to 1, and is lower where nothing fails. The length factor is L ÷ (L + 100 m).</source>
      <translation>評点 = 100 × 深刻度^{severity} × 延長係数^{length} × 影響度係数^{consequence}。深刻度は、わずかな不適合の0.3から最大1までで、不適合がない箇所ではこれより小さい。延長係数はL ÷ (L + 100 m)である。</translation>
    </message>
    <message>
      <source>Weak length L</source>
      <translation>弱部の延長L</translation>
    </message>
    <message>
      <source>At risk</source>
      <translation>影響を受ける数</translation>
    </message>
    <message>
      <source>Rank over the soils' range</source>
      <translation>土質定数の変動による順位の幅</translation>
    </message>
    <message>
      <source>Rank under other weights</source>
      <translation>重みを変えた場合の順位</translation>
    </message>
    <message>
      <source>No buildings or people were given, so every consequence factor is 1.</source>
      <translation>建物や人口の指定がないため、影響度係数はすべて1である。</translation>
    </message>
    <message>
      <source>At risk is {what} of “{layer}” behind each site. Its factor rises from 0.1 for none to 1 for the most.</source>
      <translation>影響を受ける数は、各箇所の背後にある「{layer}」の{what}である。係数は、0の場合の0.1から最大の場合の1までである。</translation>
    </message>
    <message>
      <source>the field “{name}”</source>
      <translation>フィールド「{name}」の値</translation>
    </message>
    <message>
      <source>the count of features</source>
      <translation>地物の数</translation>
    </message>
    <message>
      <source>All sites that have a cost</source>
      <translation>概算工事費のある全箇所</translation>
    </message>
    <message>
      <source>Budget</source>
      <translation>予算</translation>
    </message>
    <message>
      <source>Need work, but have no cost</source>
      <translation>対策が必要だが概算工事費がない箇所</translation>
    </message>
    <message>
      <source>Total cost</source>
      <translation>概算工事費の合計</translation>
    </message>
    <message>
      <source>These are quantities times unit prices, with no overheads or temporary works.</source>
      <translation>数量に単価を乗じた額であり、諸経費と仮設費は含まない。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/report_data.py</name>
    <message>
      <source>The result {path} has no stations. Run the screening again.</source>
      <translation>結果{path}に断面がありません。スクリーニングを再実行してください。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/site_pages.py</name>
    <message>
      <source>Site {rank}: {line}, {place}</source>
      <translation>箇所{rank}：{line}、{place}</translation>
    </message>
    <message>
      <source>No. {rank}: {line}, {place}</source>
      <translation>番号{rank}：{line}、{place}</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>横断図</translation>
    </message>
    <message>
      <source>Figure {number}: station {station}, at {place}</source>
      <translation>図{number}　断面番号{station}（{place}）</translation>
    </message>
    <message>
      <source>What fails along the site</source>
      <translation>この箇所の不適合の項目</translation>
    </message>
    <message>
      <source>Fails along</source>
      <translation>不適合の延長</translation>
    </message>
    <message>
      <source>Worst value</source>
      <translation>最も悪い値</translation>
    </message>
    <message>
      <source>Required</source>
      <translation>所要値</translation>
    </message>
    <message>
      <source>Figure</source>
      <translation>図</translation>
    </message>
    <message>
      <source>{value} (required {required})</source>
      <translation>{value}（所要値 {required}）</translation>
    </message>
    <message>
      <source>at least {margin}</source>
      <translation>{margin}以上</translation>
    </message>
    <message>
      <source>{margin}, set by {check}</source>
      <translation>{margin}、{check}で決定</translation>
    </message>
    <message>
      <source>{reserve}, until a factor falls to 1.0</source>
      <translation>{reserve}（安全率が1.0になるまで）</translation>
    </message>
    <message>
      <source>{station}, at {chainage} ({standard})</source>
      <translation>{station}、{chainage}（{standard}）</translation>
    </message>
    <message>
      <source>Proposed</source>
      <translation>対策案</translation>
    </message>
    <message>
      <source>Alternative</source>
      <translation>代替案</translation>
    </message>
    <message>
      <source>Quantities</source>
      <translation>数量</translation>
    </message>
    <message>
      <source>Measures, and the site after each</source>
      <translation>対策工と対策後の評価</translation>
    </message>
    <message>
      <source>Margin (m)</source>
      <translation>余裕度（m）</translation>
    </message>
    <message>
      <source>Checks at station {station}</source>
      <translation>断面番号{station}の照査結果</translation>
    </message>
    <message>
      <source>The station is not assessed, even where a check below passes: {reason}.</source>
      <translation>以下に適合の照査項目があっても、この断面は未評価である：{reason}。</translation>
    </message>
    <message>
      <source>Slip by {method}: Fs = M_R / M_D, the resisting and driving moments about the centre (x_c, y_c). The arc runs from offset x_1 to x_2. W is the sliding weight.</source>
      <translation>すべりは{method}による。Fs = M_R / M_Dで、M_RとM_Dは中心(x_c, y_c)まわりの抵抗モーメントと滑動モーメントである。円弧の範囲は横断距離x_1からx_2まで、Wはすべり土塊の重量である。</translation>
    </message>
    <message>
      <source>Non-circular slip is by Spencer's method, with the forces between slices inclined at θ. Where θ is 0, it is by Janbu's simplified method.</source>
      <translation>非円弧すべりはスペンサー法による。θ はスライス間力の傾きで、θ が 0 の場合は簡易ヤンブ法による。</translation>
    </message>
  </context>
  <context>
    <name>processing/report/summary_pages.py</name>
    <message>
      <source>Lengths and causes</source>
      <translation>区分別の延長と要因</translation>
    </message>
    <message>
      <source>Contents</source>
      <translation>目次</translation>
    </message>
    <message>
      <source>Why stations were not assessed</source>
      <translation>未評価の理由</translation>
    </message>
    <message>
      <source>Governing causes</source>
      <translation>決定要因</translation>
    </message>
    <message>
      <source>Governs along</source>
      <translation>決定要因となる延長</translation>
    </message>
    <message>
      <source>Top sites</source>
      <translation>上位の要注意箇所</translation>
    </message>
    <message>
      <source>Examples of stations not assessed</source>
      <translation>未評価の断面の例</translation>
    </message>
    <message>
      <source>Worst stations</source>
      <translation>評価の低い断面</translation>
    </message>
    <message>
      <source>The worst station of each neighbourhood. Sites have not been ranked.</source>
      <translation>近接する断面のうち最も評価の低いものを示す。箇所の優先順位付けは行っていない。</translation>
    </message>
    <message>
      <source>The margin is the level at which the first check gives out, less the crest level.</source>
      <translation>余裕度は「限界水位−天端高」である。限界水位は、いずれかの照査が最初に限界に達する水位である。</translation>
    </message>
    <message>
      <source>Page</source>
      <translation>ページ</translation>
    </message>
    <message>
      <source>Cause</source>
      <translation>要因</translation>
    </message>
  </context>
  <context>
    <name>processing/setting_inputs.py</name>
    <message>
      <source>{label} (nothing can pass without it)</source>
      <translation>{label}（指定しないと適合になりません）</translation>
    </message>
    <message>
      <source>{label}, default: by the seismic zone, 0.12 or 0.15 in zone A</source>
      <translation>{label}、既定値：地域区分による（A地域では0.12または0.15）</translation>
    </message>
    <message>
      <source>{label}, default: {default}</source>
      <translation>{label}、既定値：{default}</translation>
    </message>
    <message>
      <source>{where}: “{value}” is not one of the choices. Use one of: {choices}.</source>
      <translation>{where}：「{value}」は選択肢にありません。次から選んでください：{choices}。</translation>
    </message>
  </context>
  <context>
    <name>processing/worker_input.py</name>
    <message>
      <source>Cores to use, default: all but one</source>
      <translation>使用するコア数（既定：1コアを残してすべて）</translation>
    </message>
    <message>
      <source>Each is a process of about 100 MB. With 1, QGIS does the work itself.</source>
      <translation>1コアにつき約100 MBのプロセスを起動します。1の場合はQGIS自身が計算します。</translation>
    </message>
    <message>
      <source>WORKERS: give a whole number from 1 to {most}, or leave it empty.</source>
      <translation>WORKERS：1から{most}までの整数を指定するか、空欄にしてください。</translation>
    </message>
  </context>
  <context>
    <name>plugin/correction_form.py</name>
    <message>
      <source>Exclude this station</source>
      <translation>この断面を除外する</translation>
    </message>
    <message>
      <source>For a ramp, say. It is then not assessed, and never passes.</source>
      <translation>坂路などに使います。未評価となり、適合にはなりません。</translation>
    </message>
    <message>
      <source>Note: why is this right?</source>
      <translation>備考：修正の根拠</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Drag a toe or shoulder in the section, or type its offset in m.</source>
      <translation>横断図で法尻・法肩をドラッグするか、横断距離（m）を入力してください。</translation>
    </message>
    <message>
      <source>Found</source>
      <translation>自動検出</translation>
    </message>
    <message>
      <source>Corrected</source>
      <translation>修正後</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>削除</translation>
    </message>
  </context>
  <context>
    <name>plugin/details.py</name>
    <message>
      <source>Stored</source>
      <translation>保存値</translation>
    </message>
    <message>
      <source>Trial</source>
      <translation>試算</translation>
    </message>
    <message>
      <source>Site {rank}: {place}</source>
      <translation>箇所{rank}：{place}</translation>
    </message>
    <message>
      <source>{value} against {required}</source>
      <translation>{value}（所要{required}）</translation>
    </message>
  </context>
  <context>
    <name>plugin/main.py</name>
    <message>
      <source>Try the sample…</source>
      <translation>サンプルを試す…</translation>
    </message>
    <message>
      <source>View sections</source>
      <translation>横断図を表示</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>マニュアル</translation>
    </message>
    <message>
      <source>This tool needs the Processing plugin, which is turned off. Tick Processing under Plugins &gt; Manage and Install Plugins &gt; Installed, and try again.</source>
      <translation>このツールに必要なプロセシングプラグインが無効になっています。「プラグイン &gt; プラグインの管理とインストール &gt; インストール済み」でProcessingにチェックを入れてから、もう一度実行してください。</translation>
    </message>
    <message>
      <source>Open the report</source>
      <translation>報告書を開く</translation>
    </message>
  </context>
  <context>
    <name>plugin/manual.py</name>
    <message>
      <source>Levee Screen manual</source>
      <translation>Levee Screen マニュアル</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <source>Find on this page</source>
      <translation>ページ内を検索</translation>
    </message>
  </context>
  <context>
    <name>plugin/panel.py</name>
    <message>
      <source>Pick a station on the map</source>
      <translation>地図上で断面を選択</translation>
    </message>
    <message>
      <source>Previous station</source>
      <translation>前の断面</translation>
    </message>
    <message>
      <source>Next station</source>
      <translation>次の断面</translation>
    </message>
    <message>
      <source>Next failing station</source>
      <translation>次の不適合の断面</translation>
    </message>
    <message>
      <source>Show the proposed measure</source>
      <translation>対策案を表示</translation>
    </message>
    <message>
      <source>Save the picture or a slope file</source>
      <translation>図または斜面ファイルを保存</translation>
    </message>
    <message>
      <source>Reset</source>
      <translation>リセット</translation>
    </message>
    <message>
      <source>End the trial, and show the stored result</source>
      <translation>試算を終了し、保存されている結果を表示</translation>
    </message>
    <message>
      <source>At the far left is the water that was checked.</source>
      <translation>左端は照査に用いた水の状態です。</translation>
    </message>
    <message>
      <source>Flood steps</source>
      <translation>洪水の経過</translation>
    </message>
    <message>
      <source>Only the stretch on the map</source>
      <translation>地図の表示範囲のみ</translation>
    </message>
    <message>
      <source>Click the profile to show a station. Drag along it to zoom the map to a stretch.</source>
      <translation>縦断図をクリックすると断面を表示します。ドラッグするとその区間に地図をズームします。</translation>
    </message>
    <message>
      <source>Correct</source>
      <translation>修正</translation>
    </message>
    <message>
      <source>Profile</source>
      <translation>縦断図</translation>
    </message>
    <message>
      <source>{case} (governing)</source>
      <translation>{case}（決定ケース）</translation>
    </message>
    <message>
      <source>Trial, not saved. {outcome}</source>
      <translation>試算（保存されません）。{outcome}</translation>
    </message>
    <message>
      <source>Once screened with the saved corrections. {outcome}</source>
      <translation>保存済みの修正で再計算した場合。{outcome}</translation>
    </message>
    <message>
      <source>No trial. {fault}</source>
      <translation>試算できません。{fault}</translation>
    </message>
    <message>
      <source>Stored. {outcome}</source>
      <translation>保存値。{outcome}</translation>
    </message>
  </context>
  <context>
    <name>plugin/saved_corrections.py</name>
    <message>
      <source>“{layer}” must be a layer of lines with the fields kind and note.</source>
      <translation>「{layer}」は、kindとnoteのフィールドを持つラインレイヤである必要があります。</translation>
    </message>
    <message>
      <source>This correction is in a layer that is not in the project. Add that layer.</source>
      <translation>この修正を含むレイヤがプロジェクトにありません。そのレイヤを追加してください。</translation>
    </message>
    <message>
      <source>This correction reaches beyond this station. Remove all of it?</source>
      <translation>この修正は他の断面にも及んでいます。全体を削除しますか？</translation>
    </message>
    <message>
      <source>Keep the corrections in</source>
      <translation>修正の保存先</translation>
    </message>
    <message>
      <source>“{layer}” could not be changed. Check that its file can be written to.</source>
      <translation>「{layer}」を変更できませんでした。ファイルに書き込めるか確認してください。</translation>
    </message>
  </context>
  <context>
    <name>plugin/saving.py</name>
    <message>
      <source>Save the picture</source>
      <translation>図を保存</translation>
    </message>
    <message>
      <source>Save the slope file: {side}</source>
      <translation>斜面ファイルを保存：{side}</translation>
    </message>
    <message>
      <source>Save the slope file with the measure: {side}</source>
      <translation>対策後の斜面ファイルを保存：{side}</translation>
    </message>
    <message>
      <source>The picture {path} needs a name that ends in .png, .svg or .pdf.</source>
      <translation>図{path}の拡張子は.png、.svg、.pdfのいずれかにしてください。</translation>
    </message>
  </context>
  <context>
    <name>plugin/section_handles.py</name>
    <message>
      <source>{point}: drag it to correct it</source>
      <translation>{point}：ドラッグして修正できます</translation>
    </message>
  </context>
  <context>
    <name>plugin/shown_station.py</name>
    <message>
      <source>Station {station}: {line}, {chainage} m</source>
      <translation>断面番号{station}：{line}、{chainage} m</translation>
    </message>
    <message>
      <source>Trial: {what}</source>
      <translation>試算：{what}</translation>
    </message>
  </context>
  <context>
    <name>plugin/trial.py</name>
    <message>
      <source>Layer {number}</source>
      <translation>第{number}層</translation>
    </message>
    <message>
      <source>{layer}: cohesion</source>
      <translation>{layer}：粘着力</translation>
    </message>
    <message>
      <source>{layer}: friction angle</source>
      <translation>{layer}：内部摩擦角</translation>
    </message>
  </context>
  <context>
    <name>plugin/trial_form.py</name>
    <message>
      <source>No change of level or strength can give this station a result.</source>
      <translation>この断面は、水位や強度を変えても結果が得られません。</translation>
    </message>
    <message>
      <source>{value} (assumed)</source>
      <translation>{value}（仮定値）</translation>
    </message>
  </context>
  <context>
    <name>plugin/viewer.py</name>
    <message>
      <source>Levee Screen viewer</source>
      <translation>Levee Screen ビューア</translation>
    </message>
    <message>
      <source>No result is loaded. Screen a levee, or add a layer of a result file.</source>
      <translation>結果が読み込まれていません。スクリーニングを実行するか、結果ファイルのレイヤを追加してください。</translation>
    </message>
    <message>
      <source>Write a note first. The report prints it with the correction.</source>
      <translation>先に備考を入力してください。備考は修正とともに報告書に記載されます。</translation>
    </message>
    <message>
      <source>Saved in “{layer}”. Screen the levee again with it to update the result.</source>
      <translation>「{layer}」に保存しました。結果に反映するには、このレイヤを指定して再度スクリーニングしてください。</translation>
    </message>
    <message>
      <source>There is no station there. Click on or near a screened line.</source>
      <translation>その位置に断面はありません。スクリーニングした堤防の上か近くをクリックしてください。</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>{path}を保存しました</translation>
    </message>
  </context>
  <context>
    <name>standalone/argparse_words.py</name>
    <message>
      <source>usage: </source>
      <translation>使い方: </translation>
    </message>
    <message>
      <source>positional arguments</source>
      <translation>位置引数</translation>
    </message>
    <message>
      <source>options</source>
      <translation>オプション</translation>
    </message>
    <message>
      <source>optional arguments</source>
      <translation>オプション</translation>
    </message>
    <message>
      <source>show this help message and exit</source>
      <translation>このヘルプを表示して終了します。</translation>
    </message>
    <message>
      <source>the following arguments are required: %s</source>
      <translation>次の引数が必要です：%s</translation>
    </message>
    <message>
      <source>one of the arguments %s is required</source>
      <translation>引数 %s のいずれかが必要です</translation>
    </message>
    <message>
      <source>unrecognized arguments: %s</source>
      <translation>認識できない引数：%s</translation>
    </message>
    <message>
      <source>argument %(argument_name)s: %(message)s</source>
      <translation>引数 %(argument_name)s：%(message)s</translation>
    </message>
    <message>
      <source>expected one argument</source>
      <translation>値を1つ指定してください</translation>
    </message>
    <message>
      <source>not allowed with argument %s</source>
      <translation>引数 %s と同時には指定できません</translation>
    </message>
    <message>
      <source>invalid choice: %(value)r (choose from %(choices)s)</source>
      <translation>%(value)r は選択肢にありません（選択肢：%(choices)s）</translation>
    </message>
    <message>
      <source>invalid %(type)s value: %(value)r</source>
      <translation>%(value)r は %(type)s の値として不正です</translation>
    </message>
  </context>
  <context>
    <name>standalone/cli.py</name>
    <message>
      <source>Write a synthetic levee to try the other commands on.</source>
      <translation>他のコマンドを試すための架空の堤防を作成します。</translation>
    </message>
    <message>
      <source>Import borehole logs into a GeoPackage.</source>
      <translation>ボーリング柱状図を GeoPackage に取り込みます。</translation>
    </message>
    <message>
      <source>Turn GSI's downloads, lidar grids or tiles into one GeoTIFF.</source>
      <translation>国土地理院のダウンロードデータ、航空レーザのグリッド、タイルを1つのGeoTIFFにまとめます。</translation>
    </message>
    <message>
      <source>Screen levees into a GeoPackage.</source>
      <translation>堤防をスクリーニングし、GeoPackageに出力します。</translation>
    </message>
    <message>
      <source>Rank the weak reaches of a result as sites.</source>
      <translation>結果の弱部を要注意箇所にまとめ、順位を付けます。</translation>
    </message>
    <message>
      <source>Map what changed between two results.</source>
      <translation>2つの結果の間で判定が変化した区間を地図にします。</translation>
    </message>
    <message>
      <source>List every setting, with its unit, range and default.</source>
      <translation>すべての設定項目を、単位、範囲、既定値とともに表示します。</translation>
    </message>
    <message>
      <source>Find the safety factor of one slope.</source>
      <translation>1つの斜面の安全率を求めます。</translation>
    </message>
    <message>
      <source>Solve the seepage through one section.</source>
      <translation>1断面の浸透流解析を行います。</translation>
    </message>
    <message>
      <source>Write a station's slope from a result as a slope file.</source>
      <translation>結果から断面の斜面を斜面ファイルとして出力します。</translation>
    </message>
    <message>
      <source>{command}: {message}. See {command} --help.</source>
      <translation>{command}: {message}。{command} --help を参照してください。</translation>
    </message>
    <message>
      <source>Interrupted.</source>
      <translation>中断しました。</translation>
    </message>
    <message>
      <source>Language of messages and styles.</source>
      <translation>メッセージとスタイルの言語。</translation>
    </message>
    <message>
      <source>Show where in the program an error arose.</source>
      <translation>エラーが発生したプログラム内の位置を表示します。</translation>
    </message>
    <message>
      <source>Stability screening of levees, sea dikes and ponds from centrelines and a DEM. This is screening, not design.</source>
      <translation>中心線とDEMによる、河川堤防・海岸堤防・ため池の安定性スクリーニング。これはスクリーニングであり、設計ではありません。</translation>
    </message>
    <message>
      <source>Exit codes: 0 done, whether or not the levee passes; 1 an input cannot be used; 2 a wrong command line; 3 a fault in the program; 130 interrupted.</source>
      <translation>終了コード：0 完了（適合・不適合を問わない）、1 使用できない入力、2 コマンドラインの誤り、3 プログラムの不具合、130 中断。</translation>
    </message>
    <message>
      <source>show program's version number and exit</source>
      <translation>バージョンを表示して終了します。</translation>
    </message>
    <message>
      <source>This needs the package {name}. Install it with: pip install {name}</source>
      <translation>パッケージ{name}が必要です。次のコマンドでインストールしてください：pip install {name}</translation>
    </message>
    <message>
      <source>Unexpected {kind}: {error}. Add --debug to see where it arose, and report it.</source>
      <translation>予期しない{kind}：{error}。--debugを付けて発生位置を確認し、報告してください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/cluster.py</name>
    <message>
      <source>The cluster has no workers yet. Waiting for one.</source>
      <translation>クラスタにまだワーカーがありません。待機しています。</translation>
    </message>
    <message>
      <source>The cluster at {address} was lost. Run again to resume.</source>
      <translation>{address}のクラスタとの接続が切れました。再実行すると再開します。</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address}. Check the address, and that it runs.</source>
      <translation>{address}でDaskスケジューラが応答しません。アドレスと、起動していることを確認してください。</translation>
    </message>
    <message>
      <source>A worker has Levee Screen {theirs}. Install {ours} on every worker.</source>
      <translation>Levee Screen {theirs}のワーカーがあります。すべてのワーカーに{ours}をインストールしてください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/boreholes.py</name>
    <message>
      <source>Gets the layers boreholes, layers and spt. Earlier ones are replaced.</source>
      <translation>boreholes、layers、spt の各レイヤを書き込みます。以前のものは置き換えます。</translation>
    </message>
    <message>
      <source>The CRS of the x and y of a table, such as EPSG:6677.</source>
      <translation>表の x・y の座標参照系（例：EPSG:6677）。</translation>
    </message>
    <message>
      <source>Wrote {path}</source>
      <translation>{path}を出力しました</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/compare.py</name>
    <message>
      <source>The earlier result.</source>
      <translation>比較前の結果。</translation>
    </message>
    <message>
      <source>The later result.</source>
      <translation>比較後の結果。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/dem.py</name>
    <message>
      <source>Files, zips or folders of tiles.</source>
      <translation>タイルのファイル、ZIP、またはフォルダ。</translation>
    </message>
    <message>
      <source>The GeoTIFF to write.</source>
      <translation>出力するGeoTIFF。</translation>
    </message>
    <message>
      <source>The CRS of files that declare none, such as EPSG:6677.</source>
      <translation>座標参照系のないファイルの座標参照系（例: EPSG:6677）。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/export_slope.py</name>
    <message>
      <source>A result file.</source>
      <translation>結果ファイル。</translation>
    </message>
    <message>
      <source>The station_id.</source>
      <translation>断面の番号（station_id）。</translation>
    </message>
    <message>
      <source>The load case.</source>
      <translation>荷重ケース。</translation>
    </message>
    <message>
      <source>The slope. By default the land slope.</source>
      <translation>法面。既定では裏法。</translation>
    </message>
    <message>
      <source>The slope file to write.</source>
      <translation>出力する斜面ファイル。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/prioritise.py</name>
    <message>
      <source>The CRS of the consequence file, if it declares none.</source>
      <translation>影響度のファイルにCRSの記載がない場合のCRS。</translation>
    </message>
    <message>
      <source>The file that run wrote.</source>
      <translation>runコマンドが出力したファイル。</translation>
    </message>
    <message>
      <source>Add the sites to the result.</source>
      <translation>結果ファイルに要注意箇所を追加します。</translation>
    </message>
    <message>
      <source>Options</source>
      <translation>オプション</translation>
    </message>
    <message>
      <source>Default: {value}.</source>
      <translation>既定値：{value}。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/run.py</name>
    <message>
      <source>Centrelines along the crests. Name a layer as FILE|layername=X.</source>
      <translation>天端に沿う中心線。レイヤは FILE|layername=X の形で指定します。</translation>
    </message>
    <message>
      <source>Surveyed sections, in place of the DEM.</source>
      <translation>DEMの代わりに使う測量断面。</translation>
    </message>
    <message>
      <source>Corrected toes and shoulders, and excluded stretches.</source>
      <translation>修正した法尻・法肩と、除外する区間。</translation>
    </message>
    <message>
      <source>Holds each line's water side, or its bank.</source>
      <translation>各線の水側、または左右岸を持つフィールド。</translation>
    </message>
    <message>
      <source>A river or sea, from which the water side is found.</source>
      <translation>水側の判別に使う河川または海。</translation>
    </message>
    <message>
      <source>Kilometre posts, which the chainage follows.</source>
      <translation>追加距離の基準とする距離標。</translation>
    </message>
    <message>
      <source>Design levels, in place of --level</source>
      <translation>設計水位（--levelの代わりに指定）</translation>
    </message>
    <message>
      <source>Points, or a table by x and y or by kilometre post.</source>
      <translation>点、または座標・距離標ごとの表。</translation>
    </message>
    <message>
      <source>The field of those points that holds the level.</source>
      <translation>そのポイントの水位のフィールド。</translation>
    </message>
    <message>
      <source>The water levels of a flood or tsunami model.</source>
      <translation>洪水・津波解析の水位ラスタ。</translation>
    </message>
    <message>
      <source>Soils and loads</source>
      <translation>土質と荷重</translation>
    </message>
    <message>
      <source>Logs: exchange XML, a folder, a table or an imported file.</source>
      <translation>柱状図：ボーリング交換用データ、フォルダ、表、または取り込み済みのファイル。</translation>
    </message>
    <message>
      <source>A file of settings. Flags override it.</source>
      <translation>設定ファイル。コマンドラインでの指定が優先します。</translation>
    </message>
    <message>
      <source>Polygons whose fields are named after settings.</source>
      <translation>設定項目名のフィールドを持つポリゴン。</translation>
    </message>
    <message>
      <source>A table of foundation layers.</source>
      <translation>基礎地盤の地層表。</translation>
    </message>
    <message>
      <source>A table of soil values by layer name, which override the logs.</source>
      <translation>地層名ごとの土質定数表。柱状図の値より優先します。</translation>
    </message>
    <message>
      <source>A table, K-NET or PEER record, for Level 2 earthquakes.</source>
      <translation>レベル2地震動に用いる表、K-NET または PEER 形式の記録。</translation>
    </message>
    <message>
      <source>Files that declare no CRS</source>
      <translation>CRSの記載がないファイル</translation>
    </message>
    <message>
      <source>The CRS of every such file, such as EPSG:6677.</source>
      <translation>該当するすべてのファイルのCRS（EPSG:6677など）。</translation>
    </message>
    <message>
      <source>That of the centrelines alone.</source>
      <translation>中心線だけのCRS。</translation>
    </message>
    <message>
      <source>That of the DEM alone.</source>
      <translation>DEMだけのCRS。</translation>
    </message>
    <message>
      <source>That of the surveyed sections alone.</source>
      <translation>測量断面だけのCRS。</translation>
    </message>
    <message>
      <source>That of a table of logs, if not the centrelines'.</source>
      <translation>柱状図の表の座標参照系（中心線と異なる場合）。</translation>
    </message>
    <message>
      <source>The result. An earlier one is replaced, and other layers in the file are kept.</source>
      <translation>結果ファイル。以前の結果は置き換え、ファイル内の他のレイヤは残します。</translation>
    </message>
    <message>
      <source>Any other setting. Repeat it for each. “levee-screen settings” lists them.</source>
      <translation>その他の設定。項目ごとに繰り返して指定します。一覧は「levee-screen settings」で表示できます。</translation>
    </message>
    <message>
      <source>Running</source>
      <translation>実行方法</translation>
    </message>
    <message>
      <source>Cut and measure sections, with no checks.</source>
      <translation>横断面の作成と計測だけを行い、照査はしません。</translation>
    </message>
    <message>
      <source>Use the Dask cluster at this address.</source>
      <translation>このアドレスのDaskクラスタを使います。</translation>
    </message>
    <message>
      <source>Assess every station afresh, and reuse nothing.</source>
      <translation>前回の結果を再利用せず、すべての断面を計算し直します。</translation>
    </message>
    <message>
      <source>Use this many local processes.</source>
      <translation>使用するローカルプロセスの数。</translation>
    </message>
    <message>
      <source>write “{text}” as NAME=VALUE</source>
      <translation>「{text}」は NAME=VALUE の形で指定してください</translation>
    </message>
    <message>
      <source>give a whole number, 1 or more</source>
      <translation>1以上の整数を指定してください</translation>
    </message>
    <message>
      <source>To resume, give the same command without --restart.</source>
      <translation>再開するには、--restartを付けずに同じコマンドを実行してください。</translation>
    </message>
    <message>
      <source>{name} is given twice. Give it once.</source>
      <translation>{name}が2回指定されています。1回にしてください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/sample.py</name>
    <message>
      <source>Where to write the files.</source>
      <translation>ファイルの出力先。</translation>
    </message>
    <message>
      <source>The same, as a flag.</source>
      <translation>同じ内容をオプションとして指定します。</translation>
    </message>
    <message>
      <source>Wrote a synthetic sample to {folder}. To screen it:</source>
      <translation>架空のサンプルを{folder}に作成しました。スクリーニングするには：</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/seepage.py</name>
    <message>
      <source>A seepage file.</source>
      <translation>浸透流ファイル。</translation>
    </message>
    <message>
      <source>Print the result as a JSON object.</source>
      <translation>結果をJSONオブジェクトとして出力します。</translation>
    </message>
    <message>
      <source>{name}: the mesh is too large. Simplify the lines, or lower fineness.</source>
      <translation>{name}: メッシュが大きすぎます。線を単純化するか、fineness を下げてください。</translation>
    </message>
    <message>
      <source>{name}: the probe at ({x:g}, {y:g}) lies outside the soil. Move it.</source>
      <translation>{name}: 観断面 ({x:g}, {y:g}) が地盤の外にあります。位置を変更してください。</translation>
    </message>
    <message>
      <source>{name}: the solution did not converge. Try a gentler curve or another fineness.</source>
      <translation>{name}: 解が収束しませんでした。より緩やかな不飽和特性にするか、fineness を変更してください。</translation>
    </message>
    <message>
      <source>Flow from the left: {flow:.4g} m³/s a metre</source>
      <translation>左側からの浸透流量: {flow:.4g} m³/s/m</translation>
    </message>
    <message>
      <source>Head at ({x:g}, {y:g}): {head:.3f} m</source>
      <translation>({x:g}, {y:g}) の全水頭: {head:.3f} m</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/settings.py</name>
    <message>
      <source>The standard whose defaults are shown.</source>
      <translation>既定値を表示する施設区分。</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/slope.py</name>
    <message>
      <source>No surface has a solution. Check slides_towards, base_y and min_slip_depth.</source>
      <translation>解が得られるすべり面がありません。slides_towards、base_y、min_slip_depth を確認してください。</translation>
    </message>
    <message>
      <source>The surface is concave, so soil cannot slide on it. From its lower end to its upper end, each segment must rise more steeply than the one before.</source>
      <translation>すべり面に上に凸の部分があり、土塊がすべれません。下端から上端に向かって、各線分の勾配が順に大きくなるようにしてください。</translation>
    </message>
    <message>
      <source>The surface must lie under the ground between its two ends.</source>
      <translation>すべり面は、両端の間で地表より下になければなりません。</translation>
    </message>
    <message>
      <source>The lower end of the surface is buried. Continue it to the ground.</source>
      <translation>すべり面の下端が地中にあります。地表まで延ばしてください。</translation>
    </message>
    <message>
      <source>Spencer's method has no sound solution on this surface. Check slides_towards, make the ends less steep, or add a tension crack.</source>
      <translation>このすべり面ではスペンサー法の妥当な解が得られません。slides_towards を確認するか、両端の勾配を緩くするか、引張亀裂を設けてください。</translation>
    </message>
    <message>
      <source>A slope file.</source>
      <translation>斜面ファイル。</translation>
    </message>
    <message>
      <source>By default the file's own method, or else modified Fellenius.</source>
      <translation>既定ではファイルに記載の計算法、記載がなければ修正フェレニウス法。</translation>
    </message>
    <message>
      <source>Search surfaces of any shape by Spencer's method, or analyse the file's surface.</source>
      <translation>スペンサー法で非円弧すべり面を探索します。ファイルに surface があれば、その面を計算します。</translation>
    </message>
    <message>
      <source>Also find the kh that gives a factor of 1.</source>
      <translation>安全率が1となるkhも求めます。</translation>
    </message>
    <message>
      <source>Draw the slope into a .png, .svg or .pdf file.</source>
      <translation>斜面を.png、.svg、.pdfファイルに描きます。</translation>
    </message>
    <message>
      <source>Critical kh: {kh:.3f}</source>
      <translation>限界水平震度：{kh:.3f}</translation>
    </message>
    <message>
      <source>{name}: no circle has a solution. Check slides_towards, base_y and min_slip_depth, and that a given circle cuts the ground. Or try another method.</source>
      <translation>{name}：解の得られる円弧がありません。slides_towards、base_y、min_slip_depthと、指定した円弧が地表面と交わることを確認してください。または別の計算法を試してください。</translation>
    </message>
    <message>
      <source>Circle: centre ({xc:.2f}, {yc:.2f}), radius {r:.2f} m</source>
      <translation>円弧：中心 ({xc:.2f}, {yc:.2f})、半径 {r:.2f} m</translation>
    </message>
    <message>
      <source>Moments: resisting {resisting:.1f}, driving {driving:.1f} kN·m/m</source>
      <translation>モーメント：抵抗 {resisting:.1f}、滑動 {driving:.1f} kN·m/m</translation>
    </message>
    <message>
      <source>Only Spencer's method takes --noncircular. Leave out --method.</source>
      <translation>--noncircular はスペンサー法でのみ使えます。--method を外してください。</translation>
    </message>
    <message>
      <source>Surface: {points}</source>
      <translation>すべり面: {points}</translation>
    </message>
    <message>
      <source>Inclination of the forces between slices: {theta:.1f}°</source>
      <translation>スライス間力の傾き: {theta:.1f}°</translation>
    </message>
  </context>
  <context>
    <name>standalone/commands/slope_plot.py</name>
    <message>
      <source>A picture needs matplotlib. Run “python -m pip install matplotlib”.</source>
      <translation>図の作成にはmatplotlibが必要です。「python -m pip install matplotlib」を実行してください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/file_adapters.py</name>
    <message>
      <source>“{path}” cannot be read as a vector layer: {reason}</source>
      <translation>「{path}」をベクタレイヤとして読み込めません：{reason}</translation>
    </message>
    <message>
      <source>“{path}” is a table without geometry. Give a layer of lines, points or areas.</source>
      <translation>「{path}」はジオメトリのないテーブルです。ライン、ポイント、ポリゴンのレイヤを指定してください。</translation>
    </message>
    <message>
      <source>“{path}” holds these layers: {names}. Name one: “{path}|layername=NAME”.</source>
      <translation>「{path}」には次のレイヤがあります：{names}。「{path}|layername=NAME」の形で1つ指定してください。</translation>
    </message>
    <message>
      <source>“{crs}” is not a known CRS. Give one such as EPSG:6677.</source>
      <translation>「{crs}」はCRSとして認識できません。EPSG:6677のように指定してください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/jobs.py</name>
    <message>
      <source>Give design levels as points or as a raster, not both.</source>
      <translation>設計水位は、ポイントとラスタのどちらか一方で指定してください。</translation>
    </message>
  </context>
  <context>
    <name>standalone/terminal.py</name>
    <message>
      <source>Warning: {message}</source>
      <translation>警告：{message}</translation>
    </message>
  </context>
</TS>
