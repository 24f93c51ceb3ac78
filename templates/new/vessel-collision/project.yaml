# yaml-language-server: $schema=model.schema.json
# Vessel collision risk of a bridge's piers
#
# Every figure here is assumed. Replace each with your own, with its unit, then run:
#   codecheck check project.yaml
#   codecheck report project.yaml -o report.pdf
format: 1
project:
  title: New bridge, vessel collision risk
  number: "000"
  revision: A
rules: [aashto-vessel-collision-si]   # "codecheck rules list" shows the US and Korean sets

bridge:
  importance: critical                # critical | typical
  risk_allocation: equal              # given | equal | replacement_cost | predicted_risk | pylons
  piers:                              # stations run along the bridge, from any origin
    - {name: P1, station: -200 m, width: 15 m, resistance: 90 MN}
    - {name: P2, station: 200 m, width: 15 m, resistance: 90 MN}
    # These are round. A longer pier also needs its length and resistance_across.

waterway:
  region: straight                    # straight | transition | bend; the last two need bend_angle
  current: 1.5 knot                   # along the channel
  cross_current: 0.3 knot
  traffic_density: average            # low | average | high
  transit_speed: 10 knot
  minimum_speed: 1.6 knot             # of a vessel adrift; at least the current
  design_vessel_length: 200 m         # spreads the tracks of every class; or "own_lengths: true"
  channel_width: 240 m                # vessels keep their speed to its edge
  lanes:                              # traffic_share: the part of the table's transits in this lane
    # The shares total 100 % for a count of both directions, and 200 % for one row to each port call.
    - {name: Inbound, station: 60 m, width: 120 m, traffic_share: 50 %}
    - {name: Outbound, station: -60 m, width: 120 m, traffic_share: 50 %}
  traffic: traffic.csv                # or a workbook; "codecheck traffic" makes one from port calls or AIS

report:
  language: en                        # en | ko
