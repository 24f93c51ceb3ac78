# yaml-language-server: $schema=model.schema.json
# Strength, service and detailing checks of a concrete pier's column
#
# Every figure here is assumed. Replace each with your own, with its unit, then run:
#   codecheck check project.yaml
#   codecheck report project.yaml -o report.pdf
format: 1
project:
  title: New pier, column checks
  number: "000"
  revision: A
rules: [kds-concrete-pier]

bridge:
  piers:
    - name: P1
      column:                         # y runs along the bridge and z across it
        shape: circle                 # circle | rectangle | hollow_circle | hollow_rectangle | track
        diameter: 2.5 m
        height: 10 m
        length_factor_y: 2.1          # effective length factors
        length_factor_z: 2.1
        sustained_share: 50 %         # of the forces, for creep; leave it out to take 100 %
        concrete_strength: 40 MPa
        aggregate_size: 25 mm         # the greatest size, for the gaps between bars
        exposure: ES1                 # the code's exposure class
        bars: {count: 64, size: D38, yield_strength: 400 MPa, edge_distance: 130 mm}   # face to bar centre
        ties: {size: D22, spacing: 150 mm, yield_strength: 400 MPa, form: hoop}
      design_forces: forces.csv       # factored; or a table from MIDAS Civil or CSiBridge

# A requirement that the model needs and these rules leave out, such as torsion, stops a pass until it is cited:
# elsewhere:
#   - {requirement: torsion, document: "Calculation S-204, section 6"}
