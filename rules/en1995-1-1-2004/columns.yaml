title: Members in compression, and buckling in the plane
defaults: {clause: 6.3.2, source: structural-design-kit, evidence: secondary}

rules:
  N_cr: {title: Critical axial force with fifth-percentile stiffness, input: given, unit: kN}

  lambda_rel:
    title: Relative slenderness
    equation: 6.21, 6.22
    formula: sqrt(A * f_c_0_k / N_cr)
    note: The code's form with a buckling length is the same, for N_cr = π² E_0,05 I / l².

  lambda_rel_0: {title: Slenderness up to which a member does not buckle, parameter: 0.3}

  beta_c:
    title: Straightness factor
    equation: "6.29"
    table: {rows_by: product, rows: {solid: 0.2, glulam: 0.1}}
    examples: [{given: {grade: GL24h}, expect: 0.100}]

  k:
    title: Auxiliary value of the buckling curve
    equation: 6.27, 6.28
    formula: 0.5 * (1 + beta_c * (lambda_rel - lambda_rel_0) + lambda_rel^2)

  k_c:
    title: Buckling factor
    equation: 6.25, 6.26
    cases:
      - {when: lambda_rel <= lambda_rel_0, formula: 1}
      - {formula: 1 / (k + sqrt(k^2 - lambda_rel^2))}
    plot: {over: lambda_rel, from: 0, to: 3, for_each: product}
    examples:
      - {given: {lambda_rel: 0.2}, expect: 1}
      - {given: {product: solid, lambda_rel: 0.8}, expect: 0.826, source: buildsoft}
      - {given: {product: solid, lambda_rel: 2.52}, expect: 0.145, source: buildsoft}

  N_cr_ip:
    title: Critical axial force of the span in the plane
    unit: kN
    input: results.N_cr
    cases:
      - {when: given(L_cr), formula: pi^2 * E_0_05 * I / L_cr^2}
      - {formula: N_cr_in_structure}
    source: clausework
    evidence: primary
    examples:
      - {given: {grade: GL24h, I: 10000 cm4, L_cr: 4 m}, expect: 592.2 kN}
      - {given: {alpha_cr: 5, N_Ed: 100 kN}, expect: 500 kN}

  k_c_ip: {title: Buckling factor in the plane, like: k_c, with: {N_cr: N_cr_ip}}

  stocky:
    title: The member is too stocky to buckle in either plane
    formula: lambda_rel_ip <= lambda_rel_0 and stocky_op
    examples:
      - {given: {lambda_rel_ip: 0.3, stocky_op: true}, expect: true}
      - {given: {lambda_rel_ip: 0.4}, expect: false}

  U_bending_unswayed:
    title: Bending ratio for a check whose buckling length holds the sway
    cases:
      - {when: moments_raised and M_member > M_unswayed, formula: U_bending * M_unswayed / M_member}
      - {formula: U_bending}
    source: clausework
    examples:
      - {given: {moments_raised: true, M_member: 5 kNm, M_I: 4 kNm, U_bending: 1}, expect: 0.800}
      - {given: {U_bending: 0.5}, expect: 0.500}
  U_bending_span:
    title: Largest bending ratio in the span
    largest: U_bending_unswayed
    over: span
    source: clausework
    evidence: primary

  U_in_plane:
    title: Member in compression and bending in the plane
    equation: "6.23"
    check: {limit_state: in_plane, method: equivalent_member}
    binds:
      - {when: length_stated, because: it is the check that uses the buckling length or N_cr that the model gives}
    required:
      - {when: N_member_span > 0 kN, otherwise: the member is not in compression}
      - {when: not stocky, otherwise: "the member is stocky in both planes, so the check of the section is enough"}
    formula: N_member_span / (k_c_ip * A * f_c_0_d) + U_bending_span
    note: Equation (6.24) for a member that bends about z.
    remarks:
      - when: not prismatic
        text: the section changes along the span, so each one is checked with the span's largest force and bending ratio
    examples:
      - given: {grade: C24, k_mod: 0.8, A: 432 cm2, N_Ed: 57.64 kN, lambda_rel_ip: 0.828, U_bending: 1.508}
        expect: 1.64
        source: open-fem2d, referentie_raamwerk.rs
      - {given: {N_Ed: 0 kN}, expect: not_required}
      - {given: {N_Ed: 10 kN, stocky: true}, expect: not_required}
