title: Stability in the plane
defaults: {clause: 9.2.2, source: "kostina, Appendix 1", evidence: secondary}

rules:
  sigma_span:
    title: Largest first-order bending stress in the span
    clause: 9.2.3
    unit: MPa
    largest: M_unswayed / W
    over: span
    source: clausework
    evidence: primary

  m:
    title: Relative eccentricity
    cases:
      - {when: M_unswayed_span == 0 kNm, formula: 0}
      - {formula: sigma_span * A / N_member_span}
    note: The largest compression and the largest moment of the span are taken together.
    examples:
      - {given: {M_I: 0 kNm}, expect: 0}
      - {given: {N_Ed: 1766 kN, M_I: 102 kNm, A: 218.67 cm2, W: 3331.2 cm3}, expect: 0.379}
  m_ef: {title: Reduced relative eccentricity, equation: "110", formula: eta * m}

  lambda_table:
    title: Slenderness for the table
    formula: max(lambda_bar, 0.5)
    remarks: {when: lambda_bar < 0.5, text: "below a slenderness of 0.5 the first row of Table D.3 is taken, on the safe side"}
    source: clausework
    evidence: primary
  m_table:
    title: Eccentricity for the table
    formula: max(m_ef, 0.1)
    remarks: {when: m_ef < 0.1, text: "below m_ef = 0.1 the first column of Table D.3 is taken, on the safe side"}
    source: clausework
    evidence: primary

  phi_e_table:
    title: Tabulated stability factor in compression with bending
    clause: Table D.3
    interpolate: {rows_by: lambda_table, columns_by: m_table, file: phi-e.csv}
    note: The cells are those of the 2017 edition.
    source: programs
    examples:
      - {given: {lambda_bar: 4.115, m_ef: 0.531}, expect: 0.3775}
      - {given: {lambda_bar: 0.2, m_ef: 0.01}, expect: 0.967}
      - {given: {lambda_bar: 5.5, m_ef: 20}, expect: 0.051}
      - {given: {lambda_bar: 7, m_ef: 8}, expect: out_of_range}
  phi_e:
    title: Stability factor in compression with bending
    clause: Table D.3
    formula: min(phi_e_table, phi)
    source: programs
    examples: [{given: {lambda_bar: 3, m_ef: 0.1, section_type: c}, expect: 0.562}]

  mainly_bent:
    title: The eccentricity is so large that the member counts as a beam
    formula: M_unswayed_span > 0 kNm and m_ef > 20
    source: opencs

  U_in_plane:
    title: Member or arch in compression and bending in the plane
    equation: "109"
    check: {limit_state: in_plane, method: equivalent_member}
    required: {when: N_member_span > 0 kN, otherwise: the member is not in compression}
    cases:
      - {when: M_unswayed_span == 0 kNm, formula: n_x, remark: "there is no moment, so formula (7) of 7.1.3 holds"}
      - when: not given(phi_e) and n_x > 1
        formula: n_x
        remark: the member lies outside Table D.3, but fails under its compression alone
      - {when: mainly_bent, not_required: "m_ef is above 20, so the member is checked as a beam"}
      - {formula: N_member_span / (phi_e * A * R_d)}
    remarks:
      - when: not prismatic
        text: the clause is for one section throughout; here each section is checked with its own slenderness
    examples:
      - {given: {N_Ed: 0 kN}, expect: not_required}
      - {given: {N_Ed: 463.84 kN, M_I: 0 kNm, section_type: a, lambda_bar: 2.792, A: 40.21 cm2, R_d: 288 MPa}, expect: 0.535}
      - {given: {N_Ed: 1 kN, M_I: 1 kNm, lambda_bar: 10, m_ef: 1, n_x: 1.5}, expect: 1.500}
      - {given: {N_Ed: 1 kN, M_I: 1 kNm, lambda_bar: 2, m_ef: 21, n_x: 0.1}, expect: not_required}
      - given: {N_Ed: 2468.1 kN, M_I: 1 kNm, section_type: b, lambda_bar: 3.707, m_ef: 1.898, A: 295.59 cm2, R_d: 288 MPa}
        expect: 1.034

  # The stability factors load no brace or mast with the lean of the columns that it steadies.
  frame_sway_angle:
    formula: guard_sway_angle
    note: The code has no sway. Ours reaches the checks of members, and leaves the check of strength as it is.
    clause: Mechanics
    source: clausework
  guard_bows_span:
    formula: M_Ed_span > 0 kNm and N_Ed_span > N_cr_pinned / 2
    note: Table D.3 overrates a slender I that is bent about its weak axis.
    clause: Mechanics
    source: clausework
  guard_N_Rd: {formula: A * R_d, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_Rd: {formula: W * R_d, clause: Mechanics, source: clausework, evidence: secondary}
  guard_M_yield:
    cases: [{when: given(W_first_yield), formula: "min(W_first_yield * R_d, guard_M_Rd)"}, {formula: guard_M_Rd}]
    clause: Mechanics
    source: clausework
    evidence: secondary
    examples:
      - {given: {W_first_yield: 100 cm3, R_d: 200 MPa, guard_M_Rd: 30 kNm}, expect: 20.0 kNm}
      - {given: {guard_M_Rd: 30 kNm}, expect: 30 kNm}
  U_first_yield:
    title: Safeguard against yielding that the elastic analysis does not see
    clause: Mechanics
    check: {limit_state: in_plane, method: first_yield, quiet: true}
    formula: u_first_yield
    source: clausework
    evidence: secondary

  gamma_s:
    title: Least factor of safety on the stability of the whole system
    clause: 4.3.2
    parameter: 1.3
    note: The value is quoted; the number of the clause is not confirmed.
    source: kostina, 3.3.2

  alpha_system:
    title: Critical load factor of the system
    clause: 4.3.2
    cases:
      - {when: given(alpha_cr_1) and given(alpha_cr_op), formula: "min(alpha_cr_1, alpha_cr_op)"}
      - {when: not given(alpha_cr_1) and given(N_cr_own), formula: N_cr_own / N_Ed_span}
      - {formula: alpha_cr_1}
    source: clausework
    evidence: primary
    examples:
      - {given: {alpha_cr: 3, alpha_cr_op: 2}, expect: 2}
      - {given: {N_cr_own: 300 kN, N_Ed: 100 kN}, expect: 3}

  U_system:
    title: Required factor of stability over the critical load factor
    clause: 4.3.2
    check: {limit_state: system_stability, method: stability_factor}
    required: {when: N_Ed_span > 0 kN, otherwise: the member is not in compression}
    applies: {when: R_steel > 0 MPa, otherwise: R_y must be positive}
    formula: gamma_s / alpha_system
    source: kostina, 3.3.2
    examples: [{given: {N_Ed: 1 kN, R_y: 320 MPa, alpha_cr: 2.7}, expect: 0.481}]
