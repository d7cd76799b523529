title: Imperfections
defaults: {clause: 5.3.2(3), evidence: unverified}

rules:
  e_0:
    clause: 5.3.2(11)
    equation: "5.7"
    cases:
      - when: lambda_bar > lambda_0
        formula: >-
          alpha * (lambda_bar - lambda_0) * M_Rk / N_Rk * (1 - chi * lambda_bar^2 / gamma_M1) / (1 - chi * lambda_bar^2)
      - formula: 0 mm
    note: The clause holds for members whose section or force varies, too.
    source: balaz-2023, eq. 19 and section 3.2
    evidence: secondary
    examples:
      - {given: {buckling_class: A, lambda_bar: 1, M_Rk: 20 kNm, N_Rk: 1000 kN}, expect: 4.225 mm}
      - {given: {buckling_class: A, lambda_bar: 0.1}, expect: 0 mm}

  U_eigenmode:
    title: Section with the buckling mode as imperfection
    clause: 5.3.2(11)
    check: {limit_state: in_plane, method: eigenmode}
    binds:
      when: given(alpha_cr_own) and frame_analysed and not longitudinal_welds and eigenmode_answers
      because: it is the check that uses the alpha_cr that the model gives
    required: &compression
      - {when: not aluminium or N_Ed_structure > 0 kN, otherwise: nothing is in compression}
      - {when: not aluminium or in_buckling, otherwise: "the member is not compressed, and no buckling mode bends it"}
    applies:
      - &aluminium {when: aluminium, otherwise: "the pack does not apply to this material, which is not aluminium 6060, 6061, 6063 or 6082 T6"}
      - &unwelded
        when: not longitudinal_welds
        otherwise: this imperfection leaves out what longitudinal welds take from the buckling resistance
    cases:
      - when: alpha_cr_1 <= 1
        unstable: the load is above the elastic critical load
      - when: all_modes_taken or covered
        formula: (max(N_II / N_t_Rd, -N_II / N_c_Rd) + (abs(M_II) + M_imp) / M_Rd) / omega_0
      - out_of_range: the buckling modes taken do not cover this member
    source: balaz-kolekova
    evidence: secondary
    examples:
      - given: {aluminium: true, fabrication: extruded, transverse_welds: none, N_Ed: 50 kN, N_II: -50 kN, alpha_cr: 2,
                all_modes_taken: true, N_t_Rd: 120 kN, N_c_Rd: 100 kN, M_II: 1 kNm, M_imp: 2 kNm, M_Rd: 10 kNm}
        expect: 0.800
      - {given: {aluminium: true, fabrication: extruded, N_Ed: 1 kN, alpha_cr: 0.5}, expect: unstable}
      - given: {aluminium: true, fabrication: extruded, N_Ed: 1 kN, alpha_cr: 2, all_modes_taken: false, covered: false}
        expect: out_of_range
      - {given: {aluminium: true, fabrication: welded, N_Ed: 1 kN}, expect: not_applicable}

  phi_0: {title: Basic sway angle, parameter: 1/200}
  alpha_h:
    title: Reduction of the sway for height
    cases: [{when: H > 4 m, formula: "max(2 / sqrt(H / 1 m), 2/3)"}, {formula: 1}]
    examples:
      - {given: {H: 3 m}, expect: 1.000}
      - {given: {H: 20 m}, expect: 0.6667}
  column_share: {title: Share of the mean column load from which a column counts, parameter: 0.5}
  m: {title: Columns in a row, solver: columns}
  alpha_m: {title: Reduction of the sway for the number of columns, formula: sqrt(0.5 * (1 + 1 / m))}
  sway:
    title: Sway angle of the whole structure
    unit: rad
    largest: phi_0 * alpha_h * alpha_m
    over: structure
    examples: [{given: {H: 6 m, m: 2}, expect: 0.003536 rad}]

  frame_sway_angle: {formula: sway}

  plastic_analysis:
    title: Take the bows for plastic global analysis
    parameter: false
    note: The solver is elastic. Set this to true to use the larger bows all the same.
    source: clausework
    evidence: primary
  bow_elastic:
    title: Bow over length for elastic analysis
    equation: Table 5.1
    national: true
    table: {rows_by: buckling_class, rows: {A: 1/300, B: 1/200}}
  bow_plastic:
    title: Bow over length for plastic analysis
    equation: Table 5.1
    national: true
    table: {rows_by: buckling_class, rows: {A: 1/250, B: 1/150}}
  bow_ratio:
    title: Bow over length
    cases: [{when: plastic_analysis, formula: bow_plastic}, {formula: bow_elastic}]
    examples: [{given: {buckling_class: B, plastic_analysis: true}, expect: 0.006667}]
  bow:
    title: Bow given to the span
    unit: mm
    cases: [{when: N_Ed_span > 0 kN or compression_raised, formula: bow_ratio * L}, {formula: 0 mm}]
    source: clausework
    evidence: primary
    examples:
      - {given: {N_Ed: 1 kN, buckling_class: A, L: 3 m}, expect: 10.0 mm}
      - {given: {N_Ed: 0 kN}, expect: 0 mm}

  N_bow: {title: Second-order axial force with sway and bows, unit: kN, solver: N_bow}
  M_bow: {title: Second-order moment with sway and bows, unit: kNm, solver: M_bow}
  N_Ed_curved:
    title: Largest compression in any curved member
    unit: kN
    largest: N_Ed
    among: curved
    otherwise: 0 kN
    over: structure
    source: clausework
    evidence: primary

  bow_fit: {title: Resemblance of sway and bows to the mode that governs the span, solver: bow_fit}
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
      - when: resists_sway and not longitudinal_welds and N_Ed_curved == 0 kN
        because: the member resists a buckling mode in which joints move
      - when: beyond_second_order and not prismatic and not longitudinal_welds and N_Ed_curved == 0 kN
        because: the sway or large displacements raise the member's compression
    required: *compression
    applies:
      - *aluminium
      - *unwelded
      - {when: N_Ed_curved == 0 kN, otherwise: "sway and bows are for straight members, and a curved one is in compression"}
    largest: (max(N_bow / N_t_Rd, -N_bow / N_c_Rd) + abs(M_bow) / M_Rd) / omega_0
    over: shapes
    examples:
      - given: {aluminium: true, fabrication: extruded, transverse_welds: none, curved: false, N_Ed: 50 kN,
                N_bow: -50 kN, M_bow: 3 kNm, N_t_Rd: 120 kN, N_c_Rd: 100 kN, M_Rd: 10 kNm}
        expect: 0.800

  guard_N_Rd:
    cases: [{when: N_member_span > 0 kN, formula: omega_0 * N_c_Rd}, {formula: omega_0 * N_t_Rd}]
    clause: Mechanics
    source: clausework
    evidence: secondary
    examples:
      - {given: {N_Ed: 1 kN, omega_0: 0.8, N_c_Rd: 100 kN}, expect: 80 kN}
      - {given: {N_Ed: 0 kN, omega_0: 0.8, N_t_Rd: 200 kN}, expect: 160 kN}
  guard_M_Rd: {formula: omega_0 * M_Rd, clause: Mechanics, source: clausework, evidence: secondary}
