# The force tables of analysis programs. Both report tension as positive.
programs:
  MIDAS Civil:
    element: [Elem, 요소]
    load: [Load, 하중]
    part: [Part, 위치]
    extreme: [Component, 성분]
    axial: [Axial, 축력]
    shear_y: [Shear-y, 전단-y]
    shear_z: [Shear-z, 전단-z]
    torsion: [Torsion, 비틀림]
    moment_y: [Moment-y, 모멘트-y]
    moment_z: [Moment-z, 모멘트-z]
  CSiBridge:
    element: [Frame]
    load: [OutputCase]
    station: [Station]
    case_type: [CaseType]
    extreme: [StepType]
    axial: [P]
    shear_y: [V2]
    shear_z: [V3]
    torsion: [T]
    moment_y: [M2]
    moment_z: [M3]

# Load types whose cases are added together, so that several rows of one load cannot be alternatives.
permanent_loads: [DC, DD, DW, EH, EV, ES, EL, PS, CR, SH]

# Load types that show how a table of forces is to be read. A weight compresses the pier. Braking acts along the
# bridge, and centrifugal force across it.
weights: [DC, D, DL, G]
directions: {BR: y, CF: z}
