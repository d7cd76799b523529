title: The equivalent member in compression and bending
defaults: {clause: 6.3.3, source: steelsnakes, evidence: secondary}

rules:
  N_cr_ip:
    title: Critical axial force of the span in the plane
    clause: 6.3.1
    unit: kN
    input: results.N_cr
    cases:
      - when: given(L_cr)
        formula: pi^2 * EI / L_cr^2
      - formula: N_cr_in_structure
    source: balaz-kolekova, example 3
    examples:
      - {given: {I: 2142 cm4, L_cr: 6 m}, expect: 1233.2 kN}
      - {given: {alpha_cr: 5.8982, N_Ed: 49.2122 MN}, expect: 290.26 MN, source: "balaz-kolekova, example 3"}

  N_b_Rd_ip:
    title: Buckling resistance in the plane
    like: N_b_Rd
    with: {N_cr: N_cr_ip}

  n_ip:
    title: Compression over buckling resistance
    formula: N_member_span / N_b_Rd_ip

  k_compact:
    title: Growth of the moment, classes 1 and 2, about y or for a hollow section
    clause: Annex B
    equation: Table B.1
    formula: 1 + min(lambda_bar_ip - 0.2, 0.8) * n_ip

  k_compact_weak:
    title: Growth of the moment, classes 1 and 2, I section about z
    clause: Annex B
    equation: Table B.1
    formula: 1 + min(2 * lambda_bar_ip - 0.6, 1.4) * n_ip

  k_ip:
    title: Interaction factor, k_yy or k_zz
    national: true
    clause: Annex B
    equation: Table B.1
    cases:
      - when: section_class >= 3
        formula: C_m * (1 + 0.6 * min(lambda_bar_ip, 1) * n_ip)
      - when: axis == 'y' or closed_section
        formula: C_m * k_compact
      - when: given(shape) and shape == 'I'
        formula: C_m * k_compact_weak
      - formula: C_m * max(k_compact, k_compact_weak)
        remark: the table has no factor about z for this shape, so the larger of its two is taken
    examples:
      - given: {section_class: 3, C_m: 0.9, lambda_bar_ip: 0.663, N_Ed: 49.2122 MN, N_b_Rd_ip: 86.711 MN}
        expect: 1.103
        source: balaz-kolekova, example 3
      - given: {section_class: 1, axis: y, C_m: 1, lambda_bar_ip: 0.12, N_Ed: 127 kN, N_b_Rd_ip: 3507 kN}
        expect: 0.997
        source: sbe, MSB08 example 2
      - {given: {section_class: 1, axis: z, shape: I, C_m: 1, lambda_bar_ip: 0.8, n_ip: 0.5}, expect: 1.500}
      - {given: {section_class: 1, axis: z, C_m: 1, lambda_bar_ip: 0.3, n_ip: 0.5}, expect: 1.050}

  M_unswayed_segment:
    title: Largest moment in the segment, for a check whose buckling length holds the sway
    unit: kNm
    cases: [{when: second_order_brought, formula: M_member_segment}, {formula: M_Ed_segment}]
    source: clausework
    examples:
      - {given: {second_order_brought: true, M_I: 4 kNm, M_II: 6 kNm}, expect: 6 kNm}
      - {given: {M_I: -4 kNm}, expect: 4 kNm}
  M_raised:
    title: The segment's largest moment over its reduction factor for lateral-torsional buckling
    unit: kNm
    cases:
      - {when: given(chi_LT_segment), formula: M_unswayed_segment / chi_LT_segment}
      - {formula: M_unswayed_segment, remark: lateral-torsional buckling is left to the check out of the plane}
    source: clausework
    evidence: primary
    examples:
      - {given: {M_I: 8 kNm, chi_LT_segment: 0.8}, expect: 10.0 kNm}
      - {given: {M_I: 8 kNm}, expect: 8.00 kNm}
  M_raised_span: {title: The largest such moment in the span, unit: kNm, largest: M_raised, over: span}

  U_planar:
    title: Member in compression and bending in the plane, without lateral-torsional buckling
    equation: "6.61"
    applies: {when: prismatic, otherwise: the clause is for members with one section throughout}
    cases:
      - when: M_unswayed_span == 0 kNm
        formula: n_ip
      - formula: n_ip + k_ip * M_unswayed_span / (M_Rk / gamma_M1)

  U_equivalent_member:
    title: Member in compression and bending in the plane
    equation: "6.61"
    check: {limit_state: in_plane, method: equivalent_member}
    binds:
      - {when: length_stated, because: it is the check that uses the buckling length or N_cr that the model gives}
      - when: given(alpha_cr_own) and N_Ed_span > 0 kN and not eigenmode_answers
        because: it is the check that uses the alpha_cr that the model gives
      - when: beyond_second_order and (curved or (not prismatic and (in_large_displacements or may_snap)))
        because: the sway or large displacements raise the member's compression
    required: {when: N_member_span > 0 kN, otherwise: the member is not in compression}
    applies: {when: prismatic, otherwise: the clause is for members with one section throughout}
    cases:
      - when: M_unswayed_span == 0 kNm or curved or held or not restrained
        formula: U_planar
      - formula: n_ip + k_ip * M_raised_span / (M_Rk / gamma_M1)
    examples:
      - given: {prismatic: true, curved: false, held: false, restrained: true, N_Ed: 127 kN, N_b_Rd_ip: 3507 kN, k_ip: 0.997,
                M_I: 356 kNm, chi_LT_segment: 0.961, M_Rk: 604.2 kNm}
        expect: 0.647
        source: sbe, MSB08 example 2
      - given: {prismatic: true, curved: true, N_Ed: 49.2122 MN, N_b_Rd_ip: 86.711 MN, k_ip: 1.103, M_I: 66.7498 MNm,
                W: 0.685714 m3, f_y: 335 MPa, gamma_M1: 1.1}
        expect: 0.920
        source: balaz-kolekova, example 3
      - {given: {prismatic: true, N_Ed: 50 kN, N_b_Rd_ip: 100 kN, M_I: 0 kNm}, expect: 0.500}
      - {given: {prismatic: false, N_Ed: 50 kN}, expect: not_applicable}
      - {given: {N_Ed: 0 kN}, expect: not_required}
