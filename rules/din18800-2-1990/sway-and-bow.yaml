title: Sway and bow imperfections
defaults: {clause: "2", source: clausework, evidence: primary}

rules:
  imperfection_share:
    title: Share of the imperfections that the method needs
    clause: "2.1"
    cases:
      - {when: plastic, formula: 1}
      - {formula: 2 / 3}
    evidence: unverified
    examples:
      - {given: {section_class: 1}, expect: 1}
      - {given: {section_class: 3}, expect: 0.667}

  w_0:
    title: Bow amplitude
    clause: "2.2"
    unit: mm
    table:
      rows_by: curve
      rows: {a: L / 300, b: L / 250, c: L / 200, d: L / 150}
    evidence: unverified
    examples: [{given: {curve: b, L: 6 m}, expect: 24.0 mm}]

  r_1:
    title: Reduction of the sway for length
    clause: "2.3"
    cases:
      - {when: L > 5 m, formula: sqrt(5 m / L)}
      - {formula: 1}
    evidence: unverified
    examples:
      - {given: {L: 20 m}, expect: 0.500}
      - {given: {L: 4 m}, expect: 1}

  n_columns:
    title: Independent causes of sway, such as the columns of a storey
    parameter: 1
    note: One is on the safe side. Set the number of columns that carry at least a quarter of the largest column's force.

  r_2:
    title: Reduction of the sway for the number of columns
    clause: "2.3"
    valid: {when: n_columns >= 1, otherwise: n_columns must be at least 1}
    formula: 0.5 * (1 + sqrt(1 / n_columns))
    evidence: unverified

  phi_0:
    title: Sway angle
    clause: "2.3"
    unit: rad
    formula: r_1 * r_2 / 200
    evidence: unverified
    examples: [{given: {L: 20 m, n_columns: 4}, expect: 0.001875 rad}]

  sway:
    title: Sway angle given to the whole structure
    unit: rad
    largest: imperfection_share * phi_0
    among: N_Ed_span > 0 kN
    otherwise: 0 rad
    over: structure
    note: The largest of any compressed span, which is on the safe side for a frame of several storeys.

  frame_sway_angle: {formula: sway, evidence: secondary}

  bow:
    title: Bow given to the span
    unit: mm
    cases:
      - {when: N_Ed_span > 0 kN or compression_raised, formula: imperfection_share * w_0}
      - {formula: 0 mm}
    note: Every compressed span gets its bow, although the standard leaves out those of stocky members in sway frames.
    examples:
      - {given: {N_Ed: 1 kN, w_0: 24 mm, section_class: 3}, expect: 16 mm}
      - {given: {N_Ed: 0 kN}, expect: 0 mm}

  N_bow: {title: Second-order axial force with sway and bows, unit: kN, solver: N_bow, using: &design {EA: EA_d, EI: EI_d}}
  M_bow: {title: Second-order moment with sway and bows, unit: kNm, solver: M_bow, using: *design}

  N_Ed_curved:
    title: Largest compression in any curved member
    unit: kN
    largest: N_Ed
    among: curved
    otherwise: 0 kN
    over: structure

  bow_fit: {title: Resemblance of sway and bows to the mode that governs the span, solver: bow_fit, using: *design}
  bow_fits:
    title: Sway and bows may stand for that mode
    formula: any_shape_serves or bow_fit >= least_shape_fit
    source: clausework
    evidence: secondary

  U_bow:
    title: Section with sway and bow imperfections
    check: {limit_state: in_plane, method: bow}
    decides:
      when: bow_fits
      otherwise: sway and bows do not resemble the buckling mode that governs the member
    binds:
      - when: resists_sway and N_Ed_curved == 0 kN
        because: the member resists a buckling mode in which joints move
    required:
      - {when: N_Ed_structure > 0 kN, otherwise: nothing is in compression}
      - {when: in_buckling, otherwise: "the member is not compressed, and no buckling mode bends it"}
    applies:
      when: N_Ed_curved == 0 kN
      otherwise: sway and bows are for straight members, and a curved one is in compression
    largest: abs(N_bow) / N_pl_d + abs(M_bow) / M_pl_d
    over: shapes
    examples:
      - given: {N_Ed: 250 kN, curved: false, N_bow: -250 kN, M_bow: 50 kNm, N_pl: 1100 kN, M_pl: 110 kNm}
        expect: 0.750
      - {given: {N_Ed: 1 kN, curved: true}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}

  guard_N_Rd: {formula: N_pl_d, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_Rd: {formula: M_pl_d, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_yield:
    cases: [{when: given(W_first_yield), formula: "min(W_first_yield * f_y_k / gamma_M, guard_M_Rd)"}, {formula: guard_M_Rd}]
    clause: Mechanics
    source: clausework
    evidence: secondary
    examples:
      - {given: {W_first_yield: 100 cm3, f_y_k: 220 MPa, guard_M_Rd: 30 kNm}, expect: 20.0 kNm}
      - {given: {guard_M_Rd: 30 kNm}, expect: 30 kNm}
  U_first_yield:
    title: Safeguard against yielding that the elastic analysis does not see
    clause: Mechanics
    check: {limit_state: in_plane, method: first_yield, quiet: true}
    formula: u_first_yield
    source: clausework
    evidence: secondary
