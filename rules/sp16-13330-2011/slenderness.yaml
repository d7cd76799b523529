title: Limiting slenderness
defaults: {clause: 10.4.1, source: "kostina, Appendix 1", evidence: secondary}

rules:
  role: {title: Role of the member, input: member.role, choices: [chord, web, tie, column, brace, beam]}

  U_x:
    title: Utilisation in the plane, for the limit
    clause: Table 32
    cases:
      - {when: given(U_in_plane), formula: U_in_plane}
      - {formula: n_x}
    examples: [{given: {n_x: 0.3}, expect: 0.300}]
  U_y:
    title: Utilisation out of the plane, for the limit
    clause: Table 32
    cases:
      - {when: given(U_out_of_plane), formula: U_out_of_plane}
      - {formula: n_y}
    examples: [{given: {n_y: 0.3}, expect: 0.300}]

  a_u:
    title: Utilisation as the limit takes it
    clause: Table 32
    formula: min(max(U_x, 0.5), 2)
    note: The upper bound is ours. It keeps the limit positive for a member that has long since failed.

  lambda_u:
    title: Limiting slenderness in compression
    clause: Table 32
    cases:
      - when: not given(role)
        formula: 180 - 60 * a_u
        remark: the member has no role, so the limit for chords and main columns is taken
      - {when: role == 'web', formula: 210 - 60 * a_u}
      - {when: role == 'brace', formula: 200}
      - {formula: 180 - 60 * a_u}
    note: A tie or beam in compression counts as a chord. So does a truss member at a support, which needs that role.
    examples:
      - {given: {U_x: 0.2}, expect: 150.0}
      - {given: {role: web, U_in_plane: 0.535}, expect: 177.9}
      - {given: {role: brace}, expect: 200}
      - {given: {role: chord, U_in_plane: 0.726}, expect: 136.44}
  lambda_u_y:
    title: Limiting slenderness in compression, out of the plane
    like: lambda_u
    with: {U_x: U_y}
    examples: [{given: {role: chord, U_out_of_plane: 0.673}, expect: 139.62}]
  lambda_u_tension: {title: Limiting slenderness in tension under static load, clause: Table 33, parameter: 400}

  compressed_ratio:
    title: Slenderness in compression over its limit
    cases:
      - when: N_member_segment > 0 kN and not held and given(lambda_y)
        formula: max(lambda_x / lambda_u, lambda_y / lambda_u_y)
      - {formula: lambda_x / lambda_u}
    examples:
      - {given: {N_Ed: 1 kN, held: false, lambda_x: 75, lambda_y: 120, U_x: 0.5, U_y: 1}, expect: 1.000}
      - {given: {held: true, lambda_x: 75, U_x: 0.5}, expect: 0.500}

  lambda_tension:
    title: Slenderness of a member in tension
    cases:
      - {when: held, formula: L / i_x}
      - when: braced and L / i_x <= lambda_u_tension and L_segment / i_y > lambda_u_tension
        missing: the member is too slender sideways between its forks; make its other restraints forks, so that they count
      - {when: braced, formula: L / i_x}
      - when: not given(L_segment)
        missing: the length between lateral restraints is not given; in a table add L_cr_op or L_LT, or say held
      - formula: max(L / i_x, L_segment / i_y)
    remarks:
      - when: not held and not braced and not forked
        text: the slenderness in tension takes the member's joints as held sideways
    examples:
      - {given: {held: true, L: 8.13 m, i_x: 2.6 cm}, expect: 312.7}
      - {given: {held: false, braced: false, L: 29.09 m, i_x: 8.66 cm, L_segment: 6 m, i_y: 1.559 cm}, expect: 384.9}
      - {given: {held: false, braced: false}, expect: missing}
      - {given: {held: false, braced: true, L: 12 m, i_x: 4 cm, L_segment: 12 m, i_y: 1.24 cm}, expect: missing}
      - {given: {held: false, braced: true, L: 4 m, i_x: 4 cm, L_segment: 4 m, i_y: 1.24 cm}, expect: 100.0}

  tension_span: {title: Largest tension in the span, unit: kN, largest: N_I, over: span, source: clausework, evidence: primary}
  beam_like:
    title: The member is a beam, or may be one
    formula: not given(role) or role == 'beam'
    source: clausework
    evidence: primary

  U_slenderness:
    title: Slenderness over its limit
    check: {limit_state: slenderness, method: limit}
    applies: {when: R_steel > 0 MPa, otherwise: R_y must be positive}
    cases:
      - when: N_Ed_span == 0 kN and tension_span <= 0 kN and beam_like
        not_required: the member carries no axial force
      - {when: N_Ed_span == 0 kN, formula: lambda_tension / lambda_u_tension}
      - {when: beam_like and mainly_bent, not_required: "m_ef is above 20, so the member is a beam"}
      - when: not given(role) and compressed_ratio > 1 and lambda_x <= 200 and (not given(lambda_y) or lambda_y <= 200)
        missing: the member is too slender for a chord or main column; give its role, or its L_cr if that is shorter
      - {formula: compressed_ratio}
    examples:
      - {given: {R_y: 320 MPa, N_I: 0 kN}, expect: not_required}
      - {given: {R_y: 320 MPa, N_I: 1 kN, lambda_tension: 312.7}, expect: 0.782}
      - {given: {R_y: 320 MPa, N_I: -1 kN, mainly_bent: true}, expect: not_required}
      - {given: {R_y: 320 MPa, N_I: -1 kN, mainly_bent: false, held: true, lambda_x: 160, U_x: 0.2}, expect: missing}
      - {given: {R_y: 320 MPa, N_I: -1 kN, role: web, held: true, lambda_x: 167.67, U_x: 0.214}, expect: 0.931}
