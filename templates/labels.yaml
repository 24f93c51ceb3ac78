# The report's own words. Rule sets and studies carry theirs.
calculation_report: {en: Calculation report, ko: 구조계산서}
project: {en: Project, ko: 과업명}
document_number: {en: Document, ko: 문서번호}
revision: {en: Revision, ko: 개정}
date: {en: Date, ko: 작성일}
page: {en: Page, ko: 쪽}
page_of: {en: " of ", ko: " / "}
prepared: {en: Prepared, ko: 작성}
checked: {en: Checked, ko: 검토}
approved: {en: Approved, ko: 승인}
contents: {en: Contents, ko: 목차}
revision_history: {en: Revision history, ko: 개정 이력}
description: {en: Description, ko: 내용}
by: {en: By, ko: 작성자}
figure: {en: Figure, ko: 그림}
engineers_note: {en: "Engineer's note.", ko: "설계자 주."}
"yes": {en: "yes", ko: 예}
"no": {en: "no", ko: 아니오}
data: {en: (data), ko: (자료)}

summary: {en: Summary, ko: 검토결과 요약}
verdict_pass: {en: "Pass", ko: "O.K (만족)"}
verdict_fail: {en: "Fail", ko: "N.G (불만족)"}
verdict_incomplete: {en: "Incomplete: not everything could be checked", ko: "미완료 (검토하지 못한 항목이 있음)"}
verdict_studied: {en: "Studies only: nothing is passed or failed", ko: "해석 결과만 수록 (판정 없음)"}
no_checks: {en: This report makes no code check., ko: 이 계산서에는 기준에 대한 판정 항목이 없다.}
pass: {en: Pass, ko: O.K}
fail: {en: Fail, ko: N.G}
error: {en: Error, ko: 오류}
not_checked: {en: Not checked, ko: 미검토}
not_applicable: {en: Not applicable, ko: 해당 없음}
therefore_pass: {en: "∴ Pass", ko: "∴ O.K"}
therefore_fail: {en: "∴ Fail", ko: "∴ N.G"}
governing_checks: {en: The governing row of each check, ko: 검토 항목별 최불리 결과}
more_checks:
  en: "{count} more checks, none worse than these, are in the chapters that follow."
  ko: "이보다 불리하지 않은 나머지 {count}개 항목은 본문에 있다."
what_would_pass: {en: "What would make the failures pass, each on its own", ko: 기준을 만족하기 위한 조건(각각 단독 적용)}
main_results: {en: Main results, ko: 주요 결과}
all_rows: {en: all, ko: 전체}
unchecked_rules: {en: Rules not checked, ko: 미검토 항목}
unconfirmed_count: {en: Unconfirmed rules, ko: 출처 미확인 규칙}
unconfirmed_rules:
  en: "These rules are unconfirmed: no source for them was seen, so confirm them before relying on the result. {titles}."
  ko: "다음 규칙은 출처를 확인하지 못하였으므로 결과를 사용하기 전에 확인해야 한다. {titles}."
more_warnings: {en: "{count} more remarks are in the design basis.", ko: "나머지 유의사항 {count}건은 설계조건에 있다."}
altered_rule_set:
  en: "The rule set {id} used here differs from the built-in rule set of that name."
  ko: "여기에 사용한 규칙집 {id}의 내용은 같은 이름의 내장 규칙집과 다르다."
own_templates:
  en: This report is laid out with the project's own templates.
  ko: 이 계산서는 과업에서 지정한 서식으로 작성되었다.
tests_fail: {en: "{title}: the rule set fails some of its own test cases.", ko: "{title}: 규칙집의 검증 예제 중 일부가 일치하지 않는다."}
no_tests: {en: "{title}: the rule set carries no test cases of its own.", ko: "{title}: 규칙집에 자체 검증 예제가 없다."}

check: {en: Check, ko: 검토 항목}
checks: {en: Checks, ko: 판정}
values: {en: Values, ko: 계산값}
where: {en: Where, ko: 위치}
clause: {en: Clause, ko: 조항}
demand: {en: Demand, ko: 작용값}
capacity: {en: Capacity, ko: 저항값}
utilisation: {en: Utilisation, ko: 검토비}
utilisation_direction: {en: demand/capacity, ko: 작용/저항 ≤ 1}
utilisation_long: {en: Utilisation (demand/capacity), ko: 검토비(작용값/저항값)}
status: {en: Verdict, ko: 판정}
symbol: {en: Symbol, ko: 기호}
meaning: {en: Meaning, ko: 항목}
unit: {en: Unit, ko: 단위}
value: {en: Value, ko: 값}
key: {en: Key, ko: 입력 키}

design_basis: {en: Design basis, ko: 설계조건}
rules_applied: {en: Rules applied, ko: 적용 기준}
rule_set: {en: Rule set, ko: 규칙집}
document: {en: Document, ko: 문서}
edition: {en: Edition, ko: 판}
built_in: {en: built in, ko: 내장}
primary: {en: primary, ko: 원문 확인}
secondary: {en: secondary, ko: 간접 확인}
derived: {en: derived, ko: 자체 유도}
unconfirmed: {en: unconfirmed, ko: 미확인}
binding: {en: binding text, ko: 기준 본문}
commentary: {en: commentary, ko: 해설}
reference: {en: reference note, ko: 참고}
basis_key:
  en: >-
    The last four columns count the rules used by their basis. Primary: read in the cited document's own text. Secondary:
    confirmed from another program or a summary. Derived: the rule set's own statics, geometry or arithmetic, as printed.
    Unconfirmed: none of these.
  ko: >-
    마지막 네 열은 사용한 규칙의 근거별 개수이다. 원문 확인은 인용 문서의 본문에서 확인한 것, 간접 확인은 다른 프로그램이나 요약
    자료로 확인한 것, 자체 유도는 역학·기하 관계로부터 표시된 대로 유도한 것, 미확인은 어느 쪽도 아닌 것이다.
built_in_author:
  en: >-
    The built-in rules and their test cases were written by a language model, and no engineer has reviewed them. The
    responsible engineer confirms them against the official codes.
  ko: 내장 규칙과 그 검증 예제는 언어 모델이 작성하였으며 기술자의 검토를 거치지 않았다. 공식 기준과의 대조는 책임기술자가 한다.
built_in_author_reviewed:
  en: The built-in rules and their test cases were written by a language model.
  ko: 내장 규칙과 그 검증 예제는 언어 모델이 작성하였다.
not_reviewed:
  en: "This project records no review of: {titles}. The responsible engineer confirms them against the official codes."
  ko: "검토 기록이 없는 규칙집: {titles}. 공식 기준과의 대조는 책임기술자가 한다."
reviewed:
  en: "{title}: this project records that {by} reviewed these rules on {date}, and they are unchanged (digest {digest})."
  ko: "{title}: 이 과업의 기록에 따르면 {date}에 {by}이(가) 검토하였으며 그 뒤 규칙은 바뀌지 않았다(식별값 {digest})."
own_author: {en: "{file} was written by {author}.", ko: "{file}의 작성자: {author}."}
no_author: {en: "{file} belongs to this project, and does not name its author.", ko: "{file}: 이 과업의 규칙집이며 작성자가 기재되지 않았다."}

scope: {en: Scope, ko: 검토 범위}
scope_count: {en: "Requirements not covered by this report: {count}", ko: "이 계산서에서 다루지 않은 요구사항 {count}건"}
scope_count_elsewhere: {en: ", of which checked elsewhere: {count}", ko: ", 그중 별도 검토 {count}건"}
scope_intro:
  en: The verdict says nothing of these requirements. Each that bears on the structure must be checked in another document.
  ko: 다음 요구사항은 이 계산서의 판정에 포함되지 않는다. 구조물에 해당하는 항목은 별도의 문서에서 검토해야 한다.
scope_not_stated:
  en: "{title}: the rule set does not say which of its source's requirements it leaves out."
  ko: "{title}: 규칙집에 다루지 않는 요구사항이 기재되어 있지 않다."
not_covered: {en: Not covered, ko: 검토 범위 외}
requirement: {en: Requirement not covered, ko: 다루지 않은 요구사항}
accounted_for: {en: Checked in, ko: 별도 검토 문서}
needed_here: {en: "Needed here, and not checked", ko: "검토가 필요하나 미검토"}
given_values: {en: Given values beside the code's own, ko: 입력값과 기준에 의한 값의 비교}
given_value: {en: Given, ko: 입력값}
formula_or_limit: {en: Formula or limit, ko: 산정값 또는 한계}
no_reason: {en: None is stated, ko: 기재되지 않음}
no_reason_needed: {en: None is needed, ko: 불필요}

changes: {en: Changes, ko: 변경 사항}
departure_count: {en: "Departures from the rules: {count}", ko: "기준과 달리 적용한 사항 {count}건"}
overlay_count: {en: "Changes by the project's rule files: {count}", ko: "과업의 규칙집으로 변경한 사항 {count}건"}
set_count: {en: "Inputs changed on the command line: {count}", ko: "명령행에서 변경한 입력 {count}건"}
verdict_without_changes: {en: "With the built-in rules unchanged: {verdict}", ko: "내장 규칙을 그대로 적용한 판정: {verdict}"}
overlays: {en: Changes by the project's rule files, ko: 과업의 규칙집으로 변경한 사항}
rule: {en: Rule, ko: 규칙}
change: {en: Change, ko: 변경 내용}
added: {en: added, ko: 추가}
changed: {en: changed, ko: 수정}
removed: {en: removed, ko: 삭제}
departures: {en: Departures from the rules, ko: 기준과 달리 적용한 사항}
departure_number: {en: "Departure {number}", ko: "변경 적용 {number}"}
number: {en: No., ko: 번호}
in_the_rules: {en: In the rules, ko: 기준의 식}
used_here: {en: Used here, ko: 적용한 식}
reason: {en: Reason, ko: 사유}
assumptions: {en: Assumptions, ko: 가정 사항}
remarks: {en: Remarks, ko: 유의사항}
settings: {en: Inputs changed on the command line, ko: 명령행에서 변경한 입력}
conventions: {en: How to read the calculation, ko: 계산서의 표기}
conventions_text:
  en: >-
    Each formula is printed from the same parsed expression that was evaluated. It is followed by the same formula with its
    numbers, and by the result. Numbers are carried at full precision and printed to four significant figures, so a
    recomputation from the page may differ in the last figure. Utilisation is demand over capacity, rounded upward. The
    governing row of each check is worked in full, and is shaded in the tables.
  ko: >-
    모든 식은 계산에 사용한 것과 같은 식에서 인쇄하였으며 식, 대입, 결과의 순서로 적었다. 계산은 반올림 없이 하고 유효숫자 네 자리로
    표시하므로 인쇄된 값으로 다시 계산하면 끝자리가 다를 수 있다. 검토비는 작용값/저항값으로 1 이하이면 만족이며 올림하여 표시한다.
    검토 항목마다 가장 불리한 경우의 계산 과정을 모두 싣고 표에서는 음영으로 표시하였다.

inputs: {en: Inputs, ko: 입력 자료}
inputs_intro: {en: "As typed in {file} and its tables.", ko: "{file} 및 그 표에 입력한 그대로이다."}
as_typed: {en: As typed, ko: 입력값}
parameters: {en: Parameters, ko: 매개변수}
lists: {en: Lists, ko: 목록}
bridge: {en: Bridge, ko: 교량}
waterway: {en: Waterway, ko: 수로}
breakwater: {en: Breakwater, ko: 방파제}
sea: {en: Sea, ko: 해상 조건}
earthquake: {en: Earthquake, ko: 지진}
life_cycle: {en: Life cycle, ko: 생애주기}
first_rows_only:
  en: "The first {shown} of {count} rows. The attached inputs hold them all."
  ko: "{count}행 중 처음 {shown}행이다. 전체는 첨부한 입력 파일에 있다."

because: {en: "Because", ko: "적용 조건:"}
because_not: {en: "Because this is not so:", ko: "다음에 해당하지 않음:"}
assumed: {en: "Assumed:", ko: "가정:"}
not_given: {en: "Not given:", ko: "입력하지 않은 값:"}
when: {en: when, ko: "조건:"}
otherwise: {en: otherwise, ko: 그 밖의 경우}
other_cases: {en: "Other cases:", ko: "다른 경우:"}
empirical: {en: "Empirical, in", ko: "경험식의 단위:"}
recomputed_with: {en: Recomputed with, ko: "다음 값으로 다시 계산:"}
also_requires: {en: "Also required:", ko: "함께 만족해야 하는 조건:"}
solve_least:
  en: "the least value from {low} to {high} for which {condition}"
  ko: "{low} ~ {high} 범위에서 {condition} 조건을 만족하는 최솟값"
solve_greatest:
  en: "the greatest value from {low} to {high} for which {condition}"
  ko: "{low} ~ {high} 범위에서 {condition} 조건을 만족하는 최댓값"
integrated: {en: "Gauss-Legendre with {points} points between each of", ko: "구간마다 {points}점 Gauss-Legendre 적분. 구간의 경계:"}
peak:
  en: "the {over} from {low} to {high} at which {of} is greatest"
  ko: "{low} ~ {high} 범위에서 {of} 값이 최대가 되는 {over}"
searched_on_grids:
  en: "Searched on {grids} ever finer grids of {points} points, between"
  ko: "{points}점 격자를 {grids}단계로 좁혀 가며 탐색. 범위:"
calculation: {en: Calculation, ko: 계산}
further_results: {en: Further results, ko: 그 밖의 산정 결과}
searched_formulas: {en: Other formulas used, ko: 그 밖에 사용한 식}
numerical_methods: {en: Numerical methods, ko: 수치해석 방법}
tables_of_results: {en: Tables of results, ko: 결과 집계}
tables_of_the_rules: {en: Tables of the rules, ko: 기준의 표}
all_checks: {en: Checks, ko: 판정 결과}
values_by: {en: "Values by {axes}", ko: "{axes}별 계산값"}
worst_rows_only:
  en: "The worst {shown} of {count} rows. The attached results hold them all."
  ko: "{count}행 중 불리한 {shown}행이다. 전체는 첨부한 결과에 있다."
some_rows_only:
  en: "The {shown} of {count} rows nearest to the governing case. The attached results hold them all."
  ko: "{count}행 중 최불리 경우에 가까운 {shown}행이다. 전체는 첨부한 결과에 있다."
largest_only: {en: "the largest {shown} of {count}", ko: "{count}개 중 큰 {shown}개"}

symbols: {en: Symbols, ko: 기호}
defined_at: {en: Defined at, ko: 정의 위치}
references: {en: References, ko: 참고문헌}
verification: {en: Verification of the rule sets, ko: 프로그램 검증}
verification_intro:
  en: Each rule set carries test cases whose expected values come from outside the program. They were run for this report.
  ko: 각 규칙집에는 프로그램 밖에서 구한 기댓값을 갖는 검증 예제가 있다. 아래는 이 계산서를 작성하면서 실행한 결과이다.
case_and_source: {en: Case and source, ko: 예제와 출처}
expected: {en: Expected, ko: 기댓값}
computed: {en: Computed, ko: 계산값}
tolerance: {en: Tolerance, ko: 허용오차}
agrees: {en: Agrees, ko: 일치}
differs: {en: Differs, ko: 불일치}
manifest: {en: Manifest, ko: 파일 명세}
manifest_intro:
  en: >-
    The report was made from these files. The PDF carries the inputs, the rule sets and the results as attachments:
    "codecheck verify" recomputes them, and "codecheck extract" gives them back as a project.
  ko: >-
    이 계산서는 아래 파일로 작성하였다. PDF에는 입력, 규칙집, 결과가 첨부되어 있으며 "codecheck verify"로 다시 계산하고
    "codecheck extract"로 꺼낼 수 있다.
kind: {en: Kind, ko: 구분}
file: {en: File, ko: 파일}
input: {en: Input, ko: 입력}
template: {en: Template, ko: 서식}

review_sheet: {en: "Review sheet: {title}", ko: "규칙 대조표: {title}"}
review_intro:
  en: >-
    Each entry is printed from the expression that the program evaluates. Tick it once it agrees with the clause at its right.
    To record the review, add this to the project. Its reports then say so, until the rules change:
  ko: >-
    각 항목은 프로그램이 계산에 쓰는 식을 그대로 인쇄한 것이다. 오른쪽의 조항과 대조하여 일치하면 표시한다.
    아래 내용을 모델에 적으면 규칙이 바뀔 때까지 계산서에 검토 사실이 기재된다.
digest: {en: Digest, ko: 식별값}
reviewed_by: {en: Reviewed by, ko: 검토자}
signature: {en: Signature, ko: 서명}
own_derivations: {en: "The rule set's own statics, geometry and arithmetic", ko: 규칙집에서 유도한 식}
applies_if: {en: "Applies if", ko: "적용 조건:"}
valid_if: {en: "Valid if", ko: "유효 범위:"}
needed_if: {en: "The verdict is incomplete if", ko: "다음 경우에는 판정 보류:"}
also_searched: {en: "Also checked at the worst point of the range {range}.", ko: "범위 {range}의 가장 불리한 위치에서도 검토한다."}
compared_with_formula:
  en: A given value that breaks this by over 10 % needs a reason.
  ko: 입력값이 이를 10 % 넘게 벗어나면 사유가 필요하다.
compared_with_limit: {en: A given value that breaks this needs a reason., ko: 입력값이 이를 벗어나면 사유가 필요하다.}
