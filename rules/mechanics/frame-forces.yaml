title: The best forces there are, for checks of sections
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

rules:
  analysed_here: {title: The built-in solver gives the forces, input: structure.analysed}
  frame_analysed:
    title: The solver has the structure under its real loads, and something in it is compressed
    formula: given(analysed_here) and analysed_here and N_Ed_structure > 0 kN

  # A code's pack states these four.
  takes_second_order: {title: The checks take second-order forces, formula: second_order_brought}
  frame_sway_angle: {title: Sway that loads the frame in every check, unit: rad, parameter: 0 rad}
  EA_second_order: {title: Axial stiffness in second-order analysis, unit: MN, formula: EA}
  EI_second_order: {title: Bending stiffness in second-order analysis, unit: MNm2, formula: EI}

  frame_leans:
    title: A sway loads the frame
    formula: frame_analysed and not (given(alpha_cr_1) and alpha_cr_1 <= 1) and frame_sway_angle > 0 rad
    note: A frame above its critical load fails whatever its sway is.
  N_sway:
    title: What the sway adds to the axial force
    unit: kN
    solver: N_sway
    using: &swayed {EA: EA_second_order, EI: EI_second_order, sway: frame_sway_angle}
  V_sway: {title: What the sway adds to the shear force, unit: kN, solver: V_sway, using: *swayed}
  M_sway: {title: What the sway adds to the moment, unit: kNm, solver: M_sway, using: *swayed}

  N_perfect:
    title: "Axial force without imperfections, tension positive"
    unit: kN
    cases:
      - {when: in_large_displacements, formula: N_III, remark: &large the forces are from analysis with large displacements}
      - {when: takes_second_order, formula: N_II}
      - {formula: N_I}
    examples:
      - {given: {large_displacements: true, N_III: 2 kN}, expect: 2 kN}
      - {given: {takes_second_order: true, N_II: 2 kN}, expect: 2 kN}
      - {given: {N_I: 1 kN}, expect: 1 kN}
  V_perfect:
    title: Shear force without imperfections
    unit: kN
    cases:
      - {when: in_large_displacements, formula: V_III, remark: *large}
      - {when: takes_second_order, formula: V_II}
      - {formula: V_I}
    examples:
      - {given: {large_displacements: true, V_III: 2 kN}, expect: 2 kN}
      - {given: {takes_second_order: true, V_II: 2 kN}, expect: 2 kN}
      - {given: {V_I: 1 kN}, expect: 1 kN}
  M_perfect:
    title: Moment without imperfections
    unit: kNm
    cases:
      - {when: in_large_displacements, formula: M_III, remark: *large}
      - {when: takes_second_order, formula: M_II}
      - {formula: M_I}
    examples:
      - {given: {large_displacements: true, M_III: 2 kNm}, expect: 2 kNm}
      - {given: {takes_second_order: true, M_II: 2 kNm}, expect: 2 kNm}
      - {given: {M_I: 1 kNm}, expect: 1 kNm}

  N_drift: {title: What the sway and the movement of joints add to the first-order axial force, unit: kN, solver: N_drift, using: *swayed}
  V_drift: {title: What they add to the first-order shear force, unit: kN, solver: V_drift, using: *swayed}
  M_drift: {title: What they add to the first-order moment, unit: kNm, solver: M_drift, using: *swayed}

  beyond_first_order: {title: The forces are not of first order, formula: in_large_displacements or takes_second_order}
  N_each_sway:
    title: Axial force with the sway in each direction
    unit: kN
    cases: [{when: beyond_first_order, formula: N_perfect + N_sway}, {formula: N_I + N_drift}]
    note: Where first order is enough, the sway still grows as the joints move, but the members do not bow.
    examples:
      - {given: {takes_second_order: true, N_II: 10 kN, N_sway: 1 kN}, expect: 11 kN}
      - {given: {N_I: 10 kN, N_drift: 2 kN}, expect: 12 kN}
  V_each_sway:
    title: Shear force with the sway in each direction
    unit: kN
    cases: [{when: beyond_first_order, formula: V_perfect + V_sway}, {formula: V_I + V_drift}]
    examples:
      - {given: {takes_second_order: true, V_II: 10 kN, V_sway: 1 kN}, expect: 11 kN}
      - {given: {V_I: 10 kN, V_drift: 2 kN}, expect: 12 kN}
  M_each_sway:
    title: Moment with the sway in each direction
    unit: kNm
    cases: [{when: beyond_first_order, formula: M_perfect + M_sway}, {formula: M_I + M_drift}]
    examples:
      - {given: {takes_second_order: true, M_II: 10 kNm, M_sway: 1 kNm}, expect: 11 kNm}
      - {given: {M_I: 10 kNm, M_drift: 2 kNm}, expect: 12 kNm}
  N_swayed:
    title: Axial force with the sway in its worse direction
    unit: kN
    value_of: N_each_sway
    where_largest: abs(N_each_sway)
    over: shapes
  V_swayed: {title: Shear force with the sway in its worse direction, unit: kN, largest: abs(V_each_sway), over: shapes}
  M_swayed: {title: Moment with the sway in its worse direction, unit: kNm, largest: abs(M_each_sway), over: shapes}

  N_in_frame:
    title: "Axial force in the frame, tension positive"
    unit: kN
    cases: [{when: frame_leans, formula: N_swayed}, {formula: N_perfect}]
    remarks:
      when: stated_above_structure
      text: >-
        the L_cr, N_cr or alpha_cr that the model gives is far more favourable than the solver finds for this structure;
        the safeguards take the structure as it is modelled, so add any restraints that it lacks
    note: Each force takes its own worse direction of sway, which is on the safe side.
    examples:
      - {given: {frame_leans: true, N_I: -10 kN, N_drift: -1 kN}, expect: -11 kN}
      - {given: {N_I: -10 kN}, expect: -10 kN}
  V_in_frame:
    title: Shear force in the frame
    unit: kN
    cases: [{when: frame_leans, formula: V_swayed}, {formula: abs(V_perfect)}]
    examples:
      - {given: {frame_leans: true, V_I: -10 kN, V_drift: -1 kN}, expect: 11 kN}
      - {given: {V_I: -10 kN}, expect: 10 kN}
  M_in_frame:
    title: Moment in the frame
    unit: kNm
    cases: [{when: frame_leans, formula: M_swayed}, {formula: abs(M_perfect)}]
    examples:
      - {given: {frame_leans: true, M_I: -10 kNm, M_drift: -1 kNm}, expect: 11 kNm}
      - {given: {M_I: -10 kNm}, expect: 10 kNm}
