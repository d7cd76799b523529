title: Lateral-torsional buckling of beams
defaults: {clause: Annex Zh, source: programs, evidence: secondary}

rules:
  strong_axis:
    title: The member is stiffer in the plane than out of it
    formula: I > I_lateral
    source: clausework
    evidence: primary
  sigma_segment:
    title: Largest bending stress in the segment
    clause: 8.4.1
    unit: MPa
    largest: M_member / W
    over: segment
    source: clausework
    evidence: primary

  alpha_b:
    title: Torsion parameter of the segment
    equation: Zh.4
    formula: 1.54 * I_t / I_z * (L_segment / h)^2
    note: It is the formula for rolled sections. For welded ones it is on the safe side.
    source: staad
    examples: [{given: {I_t: 225.1 cm4, I_z: 9239 cm4, L_segment: 5 m, h: 320 mm}, expect: 9.160}]

  psi_braced:
    title: Factor for a beam with two or more restraints
    clause: Table Zh.1
    valid: {when: alpha_b >= 0.1 and alpha_b <= 400, otherwise: the torsion parameter lies outside 0.1 to 400}
    cases:
      - {when: alpha_b <= 40, formula: 2.25 + 0.07 * alpha_b}
      - {formula: 3.6 + 0.04 * alpha_b - 3.5e-5 * alpha_b^2}
    examples:
      - {given: {alpha_b: 10}, expect: 2.950}
      - {given: {alpha_b: 100}, expect: 7.250}
  psi_free:
    title: Factor for a beam without restraints, under a uniform load on its compressed flange
    clause: Table Zh.1
    valid: {when: alpha_b >= 0.1 and alpha_b <= 40, otherwise: the torsion parameter lies outside 0.1 to 40}
    formula: 1.6 + 0.08 * alpha_b
    source: staad
    examples: [{given: {alpha_b: 9.1603}, expect: 2.333}]

  tabulated_beam:
    title: An I section bent about its strong axis between plain forks, with no critical moment from the user
    formula: plain_segment and I_section and axis == 'y' and not given(M_cr_own)
    source: clausework
    evidence: primary

  psi_b:
    title: Factor for the restraints and the load
    clause: Table Zh.1
    applies: {when: tabulated_beam, otherwise: the table is for an I section between forks}
    cases:
      - {when: L_segment <= 0.334 * L, formula: psi_braced}
      - when: L_segment >= 0.999 * L and diagram == 'uniform' and abs(M_h) <= 0.02 * M_Ed_span
        formula: psi_free
        remark: the load is taken to act on the compressed flange
      - not_applicable: the pack does not hold this row of the table
    examples:
      - {given: {tabulated_beam: true, L_segment: 2 m, L: 6 m, alpha_b: 10}, expect: 2.950}
      - given: {tabulated_beam: true, L_segment: 6 m, L: 6 m, diagram: uniform, M_h: 0 kNm, M_I: 1 kNm, alpha_b: 10}
        expect: 2.400
      - {given: {tabulated_beam: true, L_segment: 3 m, L: 6 m}, expect: not_applicable}

  load_offset: {title: Greatest height that a load is given as a length, input: combination.load_offset, unit: mm}
  phi_1_table:
    title: Elastic critical bending stress over the design yield strength, from the table
    equation: Zh.3
    formula: share_op * psi_b * I_z / I_y * (h / L_segment)^2 * E / R_steel
    source: staad
  phi_1_elastic:
    title: That ratio from the elastic critical moment
    formula: M_cr / M_member_segment * sigma_segment / R_steel
    source: clausework

  phi_1:
    title: Elastic critical bending stress over the design yield strength
    equation: Zh.3
    cases:
      - when: given(psi_b) and given(load_offset) and load_offset > h / 2 and given(phi_1_elastic) and phi_1_elastic < phi_1_table
        formula: phi_1_elastic
        remark: a load acts beyond the flange, where Table Zh.1 puts it, so phi_1 is from the elastic critical moment
      - {when: given(psi_b), formula: phi_1_table}
      - formula: phi_1_elastic
        remark: phi_1 is from the elastic critical moment, not from Table Zh.1
    source: staad
    examples:
      - {given: {psi_b: 4.531, I_z: 9239 cm4, I_y: 30820 cm4, h: 320 mm, L_segment: 10 m, R_y: 235 MPa}, expect: 1.219}
      - {given: {psi_b: 2, load_offset: 600 mm, h: 300 mm, phi_1_elastic: 0.3, phi_1_table: 0.6}, expect: 0.300}
      - {given: {M_cr: 120 kNm, M_I: 50 kNm, W: 1000 cm3, R_y: 240 MPa}, expect: 0.500}

  phi_b:
    title: Stability factor in bending
    cases:
      - when: not given(phi_1) and given(alpha_cr_op_N) and given(sigma_segment)
        formula: 1
        remark: the moments alone cannot buckle the segment
      - {when: phi_1 <= 0.85, formula: phi_1}
      - {formula: "min(0.68 + 0.21 * phi_1, 1)"}
    source: staad
    examples:
      - {given: {alpha_cr_op_N: 2, sigma_segment: 1 MPa}, expect: 1}
      - {given: {phi_1: 0.5}, expect: 0.500}
      - {given: {phi_1: 1.219}, expect: 0.936}

  m_b:
    title: Moment over the resistance to lateral-torsional buckling
    clause: 8.4.1
    equation: "69"
    formula: sigma_segment / (phi_b * R_d)
    source: staad

  U_beam:
    title: Lateral-torsional buckling under the moment alone
    clause: 8.4.1
    equation: "69"
    check: {limit_state: out_of_plane, method: beam}
    required:
      - {when: not held, otherwise: the model holds the structure out of its plane}
      - {when: M_member_segment > 0 kNm, otherwise: the member is not bent}
      - {when: strong_axis, otherwise: the member is not bent about its strong axis}
    cases:
      - when: not restrained and not given(M_cr)
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - {formula: m_b}
    source: staad
    examples:
      - {given: {held: false, restrained: false, M_I: 1 kNm, strong_axis: true}, expect: missing}
      - given: {held: false, restrained: true, M_I: 312.5 kNm, strong_axis: true, W: 1926.5 cm3, phi_b: 1, R_y: 235 MPa, gamma_c: 1.1}
        expect: 0.628
