title: Frames with their imperfections
defaults: {clause: 5.4.4, source: clausework, evidence: secondary}

rules:
  takes_second_order:
    formula: second_order_brought or stated_above_solved or (frame_analysed and alpha_cr_1 > 1 and alpha_cr_1 < 10)
    note: The standard sets no limit, so that of EN 1993-1-1 is taken.
  EA_second_order: {formula: E_buckling * A}
  EI_second_order:
    formula: E_buckling * I
    note: The stiffness of the critical loads, so that both methods turn unstable at one load.
  N_II: {solver: N_II, using: &fifth {EA: EA_second_order, EI: EI_second_order}}
  V_II: {solver: V_II, using: *fifth}
  M_II: {solver: M_II, using: *fifth}
  alpha_cr_span: {solver: alpha_cr_span, using: *fifth}
  N_cr_by_energy: {solver: N_cr_span, using: *fifth}
  sway_resistance: {solver: sway_resistance, using: *fifth}

  frame_sway_angle:
    equation: "5.1"
    cases: [{when: H > 5 m, formula: 0.005 * sqrt(5 m / H)}, {formula: 0.005}]
    source: frame-programs
    examples:
      - {given: {H: 20 m}, expect: 0.0025 rad}
      - {given: {H: 4 m}, expect: 0.005 rad}
  e_bow:
    title: Bow given to the span
    equation: "5.2"
    unit: mm
    cases: [{when: N_Ed_span > 0 kN and not curved, formula: 0.0025 * L}, {formula: 0 mm}]
    source: frame-programs
    examples:
      - {given: {N_Ed: 1 kN, curved: false, L: 4 m}, expect: 10 mm}
      - {given: {N_Ed: 0 kN}, expect: 0 mm}

  N_bow:
    title: Second-order axial force with sway and bows
    unit: kN
    solver: N_bow
    using: &imperfect {EA: EA_second_order, EI: EI_second_order, sway: frame_sway_angle, bow: e_bow}
  M_bow: {title: Second-order moment with sway and bows, unit: kNm, solver: M_bow, using: *imperfect}
  U_section_bow:
    title: Section under those forces
    cases:
      - {when: N_bow >= 0 kN, formula: N_bow / (A * f_t_0_d) + abs(M_bow) / (W * f_m_d)}
      - {formula: (N_bow / (A * f_c_0_d))^2 + abs(M_bow) / (W * f_m_d)}
    source: structural-design-kit
    examples:
      - {given: {N_bow: 50 kN, M_bow: 3 kNm, A: 100 cm2, W: 1000 cm3, f_t_0_d: 10 MPa, f_m_d: 10 MPa}, expect: 0.800}
      - {given: {N_bow: -50 kN, M_bow: 3 kNm, A: 100 cm2, W: 1000 cm3, f_c_0_d: 10 MPa, f_m_d: 10 MPa}, expect: 0.550}

  U_bow:
    title: Section with sway and bow imperfections
    check: {limit_state: in_plane, method: bow}
    binds:
      - {when: resists_sway, because: the member resists a buckling mode in which joints move}
      - {when: stated_above_structure, because: the model states a buckling length that the structure does not have}
    decides: {when: N_member_span == 0 kN or stocky, otherwise: a slender member needs its buckling factor as well}
    required:
      - {when: resists_sway or stated_above_structure, otherwise: the member resists no mode in which joints move}
      - {when: not curved, otherwise: sway and bows are for straight members}
    largest: U_section_bow
    over: shapes
    examples:
      - {given: {resists_sway: true, curved: false, U_section_bow: 0.8}, expect: 0.800}
      - {given: {resists_sway: false}, expect: not_required}
