title: Sway and bow imperfections
defaults: {clause: 5.3.2(3)a, source: dlubal-1466, evidence: secondary}

rules:
  phi_0: {title: Basic sway angle, equation: "5.5", parameter: 1/200}

  alpha_h:
    title: Reduction of the sway for height
    equation: "5.5"
    cases:
      - {when: H > 4 m, formula: "max(2 / sqrt(H / 1 m), 2/3)"}
      - {formula: 1}
    examples:
      - {given: {H: 3 m}, expect: 1.000}
      - {given: {H: 6 m}, expect: 0.8165}
      - {given: {H: 20 m}, expect: 0.6667}

  column_share: {title: Share of the mean column load from which a column counts, parameter: 0.5}
  m: {title: Columns in a row, solver: columns}

  alpha_m:
    title: Reduction of the sway for the number of columns
    equation: "5.5"
    formula: sqrt(0.5 * (1 + 1 / m))

  phi:
    title: Sway angle
    equation: "5.5"
    unit: rad
    formula: phi_0 * alpha_h * alpha_m
    examples:
      - {given: {H: 6 m, m: 2}, expect: 0.003536 rad}

  sway:
    title: Sway angle given to the whole structure
    unit: rad
    largest: phi
    over: structure
    source: clausework
    evidence: primary

  shear_ratio: {title: Least horizontal over vertical force in any storey, clause: 5.3.2(4)B, solver: shear_ratio}
  sway_waived:
    title: The horizontal loads are large enough to do without the sway
    clause: 5.3.2(4)B
    equation: "5.7"
    formula: shear_ratio >= 0.15
    source: sway-programs
  frame_sway_angle:
    clause: 5.3.2(4)B
    cases: [{when: sway_waived, formula: 0 rad}, {formula: sway}]
    source: sway-programs
    examples:
      - {given: {shear_ratio: 0.15}, expect: 0 rad}
      - {given: {shear_ratio: 0.14, H: 6 m, m: 2}, expect: 0.003536 rad}

  plastic_analysis:
    title: Take the bows for plastic global analysis
    clause: 5.3.2(3)b
    parameter: false
    note: The solver is elastic. Set this to true to use the larger bows all the same.
    source: clausework
    evidence: primary

  bow_elastic:
    title: Bow over length for elastic analysis
    clause: 5.3.2(3)b
    equation: Table 5.1
    national: true
    table:
      rows_by: curve
      rows: {a0: 1/350, a: 1/300, b: 1/250, c: 1/200, d: 1/150}
    source: balaz-2023, Table 6

  bow_plastic:
    title: Bow over length for plastic analysis
    clause: 5.3.2(3)b
    equation: Table 5.1
    national: true
    table:
      rows_by: curve
      rows: {a0: 1/300, a: 1/250, b: 1/200, c: 1/150, d: 1/100}
    source: balaz-2023, Table 6

  e_bow:
    title: Bow amplitude
    clause: 5.3.2(3)b
    unit: mm
    cases:
      - {when: plastic_analysis, formula: bow_plastic * L}
      - {formula: bow_elastic * L}
    source: balaz-2023, Table 6
    examples:
      - {given: {curve: a, L: 12 m}, expect: 40.0 mm, source: "balaz-2023, Table 8"}
      - {given: {curve: a, L: 12 m, plastic_analysis: true}, expect: 48.0 mm, source: "balaz-2023, Table 8"}
      - {given: {curve: b, L: 6 m}, expect: 24.0 mm, source: "balaz-2023, Table 9"}
      - {given: {curve: b, L: 6 m, plastic_analysis: true}, expect: 30.0 mm, source: "balaz-2023, Table 9"}

  bow:
    title: Bow given to the span
    clause: 5.3.2(3)
    unit: mm
    cases:
      - {when: N_Ed_span > 0 kN or compression_raised, formula: e_bow}
      - {formula: 0 mm}
    note: Every compressed span gets its bow, although 5.3.2(6) lets a global analysis leave out those of stocky members.
    source: clausework
    evidence: primary
    examples:
      - {given: {N_Ed: 1 kN, e_bow: 24 mm}, expect: 24 mm}
      - {given: {N_Ed: 0 kN}, expect: 0 mm}

  N_bow: {title: Second-order axial force with sway and bows, clause: 5.3.2(3), unit: kN, solver: N_bow}
  M_bow: {title: Second-order moment with sway and bows, clause: 5.3.2(3), unit: kNm, solver: M_bow}

  N_Ed_curved:
    title: Largest compression in any curved member
    clause: 5.3.2(3)
    unit: kN
    largest: N_Ed
    among: curved
    otherwise: 0 kN
    over: structure
    source: clausework
    evidence: primary

  bow_fit: {title: Resemblance of sway and bows to the mode that governs the span, clause: 5.3.2(3), solver: bow_fit}
  bow_fits:
    title: Sway and bows may stand for that mode
    clause: 5.3.2(3)
    formula: any_shape_serves or bow_fit >= least_shape_fit
    source: clausework
    evidence: secondary

  U_bow:
    title: Section with sway and bow imperfections
    clause: 5.3.2(3)
    check: {limit_state: in_plane, method: bow}
    decides:
      when: bow_fits
      otherwise: sway and bows do not resemble the buckling mode that governs the member
    binds:
      - when: resists_sway and N_Ed_curved == 0 kN
        because: the member resists a buckling mode in which joints move
      - when: beyond_second_order and not prismatic and N_Ed_curved == 0 kN
        because: the sway or large displacements raise the member's compression
    required:
      - {when: N_Ed_structure > 0 kN, otherwise: nothing is in compression}
      - {when: in_buckling, otherwise: "the member is not compressed, and no buckling mode bends it"}
    applies:
      when: N_Ed_curved == 0 kN
      otherwise: sway and bows are for straight members, and a curved one is in compression
    largest: abs(N_bow) / (N_Rk / gamma_M1) + abs(M_bow) / (M_Rk / gamma_M1)
    over: shapes
    source: balaz-2023, eq. 52
    examples:
      - given: {N_Ed: 859.584 kN, curved: false, N_bow: -859.584 kN, M_bow: 68.12 kNm, N_Rk: 2714.72 kN,
                M_Rk: 50.337 kNm, gamma_M1: 1.1}
        expect: 1.837
        source: balaz-2023, Table 9
      - {given: {N_Ed: 1 kN, curved: true}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}

  guard_N_Rd: {formula: N_Rk / gamma_M_section, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_Rd: {formula: M_Rk / gamma_M_section, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_yield:
    cases: [{when: given(W_first_yield), formula: "min(W_first_yield * f_y / gamma_M_section, guard_M_Rd)"}, {formula: guard_M_Rd}]
    clause: Mechanics
    source: clausework
    evidence: secondary
    examples:
      - {given: {W_first_yield: 100 cm3, f_y: 200 MPa, gamma_M_section: 1, guard_M_Rd: 30 kNm}, expect: 20.0 kNm}
      - {given: {guard_M_Rd: 30 kNm}, expect: 30 kNm}
