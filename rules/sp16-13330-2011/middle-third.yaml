title: The moment for buckling out of the plane
defaults: {clause: 9.2.6, source: clausework, evidence: primary}

rules:
  M_directed: {title: First-order moment with one sign convention along the segment, unit: kNm, formula: direction_segment * M_I}
  M_first: {title: Moment at the start of the segment, unit: kNm, value_of: M_directed, where_smallest: xi_segment, over: segment}
  M_last: {title: Moment at the end of the segment, unit: kNm, value_of: M_directed, where_largest: xi_segment, over: segment}
  xi_third: {title: Nearest position in the middle third, formula: "min(max(xi_segment, 1 / 3), 2 / 3)"}
  M_third:
    title: Largest moment in the middle third of the segment
    unit: kNm
    largest: abs(M_directed + (M_last - M_first) * (xi_third - xi_segment))
    among: xi_segment >= 0.28 and xi_segment <= 0.72
    otherwise: M_Ed_segment
    over: segment
    note: A section just outside the third is carried to its edge along the slope between the end moments.

  sigma_x:
    title: Bending stress for buckling out of the plane
    unit: MPa
    cases:
      - {when: given(psi_113), formula: "(max(M_third, 0.5 * M_Ed_segment) + M_member_segment - M_Ed_segment) / W"}
      - {formula: sigma_segment}
    note: The relief is for a straight member between forks. Any other takes its largest moment.
    source: opencs
    evidence: secondary
    examples:
      - {given: {psi_113: 3, M_third: 40 kNm, M_I: 100 kNm, W: 1000 cm3}, expect: 50 MPa}
      - {given: {M_I: 100 kNm, W: 1000 cm3}, expect: 100 MPa}
