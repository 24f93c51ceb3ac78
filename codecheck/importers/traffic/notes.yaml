# What the record above a traffic table says. No commas: a spreadsheet would split the line at them.
title: {en: "Traffic table written by codecheck traffic {version}", ko: "codecheck traffic {version} 명령으로 작성한 선박 통행량 표"}
source: {en: "Source: {name}; {rows} rows; SHA-256 {sha256}", ko: "원자료: {name}; {rows}행; SHA-256 {sha256}"}
register: {en: "Ship register: {name}; {rows} rows; SHA-256 {sha256}", ko: "선박 제원 목록: {name}; {rows}행; SHA-256 {sha256}"}
method: {en: "Method: {text}", ko: "산정 방법: {text}"}
warning: {en: "Warning: {text}", ko: "주의: {text}"}
rows_aside: {en: "Rows set aside: {count} {reason}", ko: "제외한 행: {reason} {count}행"}
no_rows_aside: {en: "Rows set aside: none", ko: "제외한 행: 없음"}
transits_aside: {en: "Transits set aside: {count} {reason}", ko: "제외한 통항: {reason} {count}회"}
direction:
  en: "Measured {name}: {count} transits; traffic_share {share} %; track_station {station} m; track_spread {spread}; mean speed {speed} knot"
  ko: "실측값({name}): 통항 {count}회; traffic_share {share} %; track_station {station} m; track_spread {spread}; 평균 속도 {speed} knot"
northbound: {en: northbound, ko: 북행}
southbound: {en: southbound, ko: 남행}
eastbound: {en: eastbound, ko: 동행}
westbound: {en: westbound, ko: 서행}

# Reasons for setting a row aside
malformed: {en: blank or with the wrong number of cells, ko: 비어 있거나 열의 수가 맞지 않음}
unreadable: {en: with no readable MMSI or time, ko: MMSI 또는 시각을 읽을 수 없음}
not_a_vessel: {en: from base stations or other transmitters that are not vessels, ko: 기지국 등 선박이 아닌 송신국}
impossible_position: {en: with a missing or impossible position, ko: 위치가 없거나 불가능한 좌표}
far_from_gate: {en: too far from the gate to be part of a crossing, ko: 통과선에서 멀어 통과와 무관함}
duplicate: {en: repeating an earlier vessel and time, ko: 선박과 시각이 중복됨}
position_spike: {en: jumping off the vessel's track and back, ko: 항적에서 일시적으로 벗어난 이상 위치}
total: {en: holding totals or repeated headings, ko: 합계 또는 반복된 머리글}
not_final: {en: not marked as the final declaration, ko: 최종 신고가 아님}

# Reasons for setting a transit aside
gap: {en: that may have passed the gate during a gap in their reports, ko: 보고 공백 중에 통과선을 지났을 수 있는 통항}
jump: {en: at an impossible speed, ko: 불가능한 속도의 통과}
beyond_gate: {en: passing beyond the ends of the gate, ko: 통과선 양 끝 바깥의 통과}
unknown_size: {en: by vessels of unknown size, ko: 규모를 알 수 없는 선박}
tow: {en: by tugs that report the length of a whole tow, ko: 예인선열 전체의 길이를 보고한 예인선}
too_small: {en: by vessels under the least DWT asked for, ko: 지정한 최소 DWT 미만의 선박}

# Method
gate:
  en: "{count} crossings in both directions of the {length} m gate from {start} (station {first} m) to {end} (station {last} m)."
  ko: "{start}(측점 {first} m)에서 {end}(측점 {last} m)까지 길이 {length} m의 통과선을 양방향 합계 {count}회 통과하였다."
crossing:
  en: A crossing is a change of side between reports at most {gap} min apart and at under {fastest} knot. Within {clearance} m of the line only a vessel making {under_way} knot or more can change side.
  ko: 보고 간격 {gap}분 이하·속도 {fastest} knot 미만으로 통과선 반대쪽에 이른 경우를 통과로 본다. 통과선에서 {clearance} m 이내에서는 {under_way} knot 이상으로 항행 중인 선박만 인정한다.
speeds:
  en: A class's speed is the mean speed over ground of its crossings and replaces the waterway's transit_speed. Vessels without AIS are not counted.
  ko: 등급별 속도는 통과 시 대지속력의 평균이며 수로의 transit_speed 대신 적용된다. AIS가 없는 선박은 집계되지 않는다.
unconfirmed:
  en: Rows marked gap are vessels that could have passed the gate between two reports. Rows marked size spread the vessels of unknown size over the classes like the others.
  ko: gap으로 표시한 행은 두 보고 사이에 통과선을 지났을 수 있는 선박이다. size로 표시한 행은 규모를 알 수 없는 선박을 다른 선박과 같은 비율로 등급에 배분한 것이다.
parts:
  en: Rows with part_of repeat the transits of that class in bands of 10 % in impact force. They are counted in its place and never beside it.
  ko: part_of가 있는 행은 해당 등급의 통항을 충격력 10 % 간격으로 세분한 것이다. 그 등급을 대신하여 계산하며 중복하여 집계하지 않는다.
both_directions:
  en: Each class holds both directions. Give each lane its traffic_share.
  ko: 각 등급은 양방향 통항의 합이다. 항로별로 traffic_share를 지정해야 한다.
calls:
  en: "{count} transits with {each} counted for each call. With 1 the table is of one direction and each lane carries 100 % of it; with 2 the lanes share it."
  ko: "입항 1건을 통항 {each}회로 보아 총 {count}회이다. 1회로 본 경우 각 항로에 표의 100 %를 적용하고 2회로 본 경우 항로별로 분담한다."
movements:
  en: "{count} transits from {arrivals} arrivals and {departures} departures with {each} counted for each. Where both are listed the lanes share the table."
  ko: "입항 {arrivals}건과 출항 {departures}건을 각각 통항 {each}회로 보아 총 {count}회이다. 입항과 출항을 모두 집계한 경우 표의 통항을 항로별로 분담한다."
calls_twice:
  en: "{count} calls that name no movement count as two transits each since the other rows hold both directions."
  ko: "다른 행이 양방향을 포함하므로 입출항 구분이 없는 {count}건은 각각 통항 2회로 집계하였다."
unread_columns: {en: "Columns of {name} that are not read: {headings}.", ko: "{name}에서 읽지 않은 열: {headings}."}
read_as: {en: "Column {heading} of {name} is read as {key}.", ko: "{name}의 {heading} 열을 {key}(으)로 읽었다."}
multiplied: {en: "The numbers under {heading} in {name} are multiplied by {factor}.", ko: "{name}의 {heading} 열의 값에 {factor}을 곱하였다."}
rate:
  en: "The numbers under {heading} in {name} are rates ({unit}). Each row keeps its rate through the whole period."
  ko: "{name}의 {heading} 열은 빈도({unit})이다. 각 행의 빈도가 전체 기간에 걸쳐 유지된다고 본다."
each_way:
  en: "The numbers under {heading} in {name} count one direction. Each is taken as a call that passes in and out."
  ko: "{name}의 {heading} 열은 한 방향의 횟수이다. 각각을 들어왔다가 나가는 입항 1건으로 본다."
period_of_rates:
  en: The lists give rates so the counts are those of one year.
  ko: 목록이 빈도로 주어졌으므로 통항 횟수는 1년간의 값이다.
all_pass:
  en: Every listed vessel is taken to pass the bridge.
  ko: 목록의 모든 선박이 교량을 통과한다고 본다.
period_found:
  en: The records run from {first} to {last} and cover {days} days ({years} yr). Counts are divided by that period.
  ko: 자료는 {first}부터 {last}까지이며 관측 기간은 {days}일({years}년)이다. 통항 횟수를 이 기간으로 나누었다.
period_given:
  en: Counts are divided by the period given by the user ({years} yr).
  ko: 통항 횟수를 사용자가 지정한 기간({years}년)으로 나누었다.
DWT_listed: {en: "DWT is as listed for {count} transits.", ko: "통항 {count}회는 자료에 기재된 DWT를 썼다."}
DWT_from_GT:
  en: DWT is converted from gross tonnage for {count} transits by {source}.
  ko: "통항 {count}회는 총톤수를 DWT로 환산하였다. 환산계수: {source}."
classes_published: {en: "Class intervals follow {source}.", ko: "등급 간격: {source}."}
classes_given: {en: "Class intervals are the user's own ({classes}).", ko: "등급 간격은 사용자가 지정하였다({classes})."}
class_means:
  en: Each class stands at the mean DWT of its transits. Every vessel is treated as a ship and none as a barge.
  ko: 각 등급의 대표 톤수는 통항의 평균 DWT이다. 모든 선박을 바지선이 아닌 일반 선박으로 본다.
least_DWT: {en: "Vessels under {least} DWT are left out.", ko: "{least} DWT 미만의 선박은 제외하였다."}
dimension_listed: {en: "{name} is the mean of the vessels' own values.", ko: "{name}: 선박별 실제 값의 평균이다."}
dimension_mixed:
  en: "{name} is the mean of the vessels' own values. For {count} transits without one it is {law} m from {source}."
  ko: "{name}: 선박별 실제 값의 평균이다. 값이 없는 통항 {count}회에는 {law} m를 썼다. 출처: {source}."
dimension_fitted:
  en: "{name} = {law} m at the class's mean DWT from {source}."
  ko: "{name} = {law} m에 등급의 평균 DWT를 대입하였다. 출처: {source}."
own_fit:
  en: least squares on the logarithms of {count} vessels in the data (R² {r2})
  ko: 자료의 선박 {count}척에 대한 로그 최소제곱 회귀(R² {r2})
LOA: {en: LOA, ko: 전장}
beam: {en: Beam, ko: 선폭}

# Warnings
DWT_from_length:
  en: DWT is estimated from length for {count} transits by inverting LOA = {law} m from {source}. This overstates container and passenger ships. Give a ship register with --register.
  ko: 통항 {count}회의 DWT는 LOA = {law} m를 역산한 추정값이다(출처는 {source}). 컨테이너선과 여객선은 과대평가된다. --register로 선박 제원 목록을 지정해야 한다.
extrapolated:
  en: A regression fitted from {smallest} to {largest} DWT is used outside that range.
  ko: "{smallest}~{largest} DWT 범위에서 구한 회귀식을 그 범위 밖에 적용하였다."
short_period:
  en: Only {days} days are scaled up to a year. Rare large ships govern the risk and may be missing. Use a year or more for design.
  ko: "{days}일의 자료를 1년으로 환산하였다. 위험도를 지배하는 드문 대형 선박이 빠졌을 수 있으므로 설계에는 1년 이상의 자료를 써야 한다."
outages:
  en: "{days} days in {count} long breaks in the records are left out of the period. If they were watched give --period."
  ko: "기록이 장기간 끊긴 {count}개 구간 {days}일은 관측 기간에서 뺐다. 실제로 관측한 기간이면 --period를 지정해야 한다."
lulls:
  en: The period includes {days} days in shorter breaks with no records. If those were not watched the yearly counts are too low; give --period.
  ko: 관측 기간에는 기록이 없는 짧은 구간 {days}일이 포함되어 있다. 관측하지 않은 구간이면 연간 통항 횟수가 과소평가되므로 --period를 지정해야 한다.
short_list:
  en: "{name} covers about {days} days and other lists cover {missing} more. Rows marked unlisted continue its traffic through those. If it had none then give --period."
  ko: "{name}의 기간은 약 {days}일이며 다른 목록은 {missing}일을 더 포함한다. unlisted로 표시한 행은 그 기간에도 같은 통항이 있다고 본 것이다. 통항이 없었으면 --period를 지정해야 한다."
unmatched:
  en: Arrivals and departures differ by {count}. Rows marked unlisted hold the movements that would match them.
  ko: 입항과 출항이 {count}건 차이 난다. unlisted로 표시한 행은 그에 대응하는 반대 방향의 통항이다.
long_period:
  en: The period given is {days} days but the reports near the gate cover {covered}. If the rest was not watched the yearly counts are too low.
  ko: 지정한 기간은 {days}일이나 통과선 부근의 보고는 {covered}일분이다. 나머지 기간을 관측하지 않았으면 연간 통항 횟수가 과소평가된다.
left_out:
  en: The confirmed classes lack {count} transits {reason}. {remedy}
  ko: "확인된 등급에 통항 {count}회가 빠져 있다({reason}). {remedy}"
gap_remedy:
  en: "If ships have no other way past then write 'unconfirmed: count' beside the table's file in the model."
  ko: 다른 항로가 없으면 모델에서 표의 unconfirmed 항목을 count로 지정해야 한다.
speed_low:
  en: For {count} transits the positions show a higher speed than was reported and that speed is used. If the speeds are not in knots put their unit in the heading as in 'speed [m/s]'.
  ko: 통항 {count}회는 위치로 구한 속도가 보고된 속도보다 커서 위치로 구한 값을 썼다. 속도의 단위가 knot가 아니면 'speed [m/s]'와 같이 머리글에 단위를 적어야 한다.
speed_high:
  en: For {count} transits the reported speed is used though it is far above what the positions show. Check the unit of the speeds and the times.
  ko: 통항 {count}회는 보고된 속도가 위치로 구한 속도보다 훨씬 크지만 그대로 썼다. 속도와 시각의 단위를 확인해야 한다.
jump_remedy: {en: Check those tracks., ko: 해당 항적을 확인해야 한다.}
unknown_size_remedy: {en: Give their tonnage with --register., ko: --register로 톤수를 지정해야 한다.}
tow_remedy: {en: Add them as barge classes., ko: 바지선 등급으로 따로 추가해야 한다.}
tugs:
  en: "{count} transits are by tugs and stand at the tug's own size. The records do not describe their barges. Add those as barge classes."
  ko: "통항 {count}회는 예인선이며 예인선 자체의 규모로 집계하였다. 자료에는 바지선의 제원이 없으므로 바지선 등급으로 따로 추가해야 한다."
damaged:
  en: "{share} % of the rows could not be read so the counts may be too low."
  ko: "행의 {share} %를 읽지 못하여 통항 횟수가 과소평가되었을 수 있다."
not_final_share:
  en: Fewer rows are final declarations than are not. Check that every call has a final one.
  ko: 최종 신고가 그 밖의 신고보다 적다. 모든 입출항에 최종 신고가 있는지 확인해야 한다.
wide_class:
  en: Class {name} stands at {mean} DWT but holds a vessel of {largest} DWT. If such vessels can break a pier use finer --classes.
  ko: "{name} 등급의 대표 톤수는 {mean} DWT이나 {largest} DWT의 선박을 포함한다. 이 규모의 선박이 교각을 파괴할 수 있으면 --classes로 등급을 세분해야 한다."
spread:
  en: The measured track_spread is that of normal passages. Vessels out of control stray further so a spread below LOA understates the risk.
  ko: 실측 track_spread는 정상 항행의 값이다. 항로를 이탈한 선박은 더 멀리 벗어나므로 전장보다 작은 값을 쓰면 위험도가 과소평가된다.
empty:
  en: No transit is left to tabulate so this table cannot be used in a model. Check the gate and the rows set aside.
  ko: 집계할 통항이 없어 이 표는 모델에 쓸 수 없다. 통과선과 제외한 행을 확인해야 한다.

# The regression's plot
plot: {en: Length and beam against deadweight, ko: 재화중량톤수에 따른 전장과 선폭}
DWT_axis: {en: Deadweight, ko: 재화중량톤수}
length_axis: {en: Length or beam, ko: 전장 또는 선폭}
