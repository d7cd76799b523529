title: Second-order analysis with the sway, and member checks on the system length
defaults: {clause: 5.2.2(7)b, source: clausework, evidence: secondary}

rules:
  sway_sensitive:
    title: The frame is sensitive to second-order effects
    clause: 5.3.2(6)
    value_of: second_order
    where_largest: 0
    among: resists_sway
    otherwise: false
    over: structure
  bow_in_frame:
    title: Bow that the global analysis needs
    clause: 5.3.2(6)
    equation: "5.8"
    unit: mm
    cases:
      - {when: sway_sensitive and not curved and not span_pin_ended and N_Ed_span > N_cr_pinned / 4, formula: e_bow}
      - {formula: 0 mm}
    note: The limit on the slenderness is written as a quarter of the pin-ended critical force, which is the same.
    source: dlubal-1486
    examples:
      - {given: {sway_sensitive: true, curved: false, span_pin_ended: false, N_Ed: 26 kN, N_cr_pinned: 100 kN, e_bow: 9 mm}, expect: 9 mm}
      - {given: {sway_sensitive: true, curved: false, span_pin_ended: false, N_Ed: 25 kN, N_cr_pinned: 100 kN}, expect: 0 mm}

  N_global:
    title: Second-order axial force with the sway and those bows
    unit: kN
    solver: N_bow
    using: &global {sway: frame_sway_angle, bow: bow_in_frame}
  M_global: {title: Second-order moment with the sway and those bows, unit: kNm, solver: M_bow, using: *global}

  M_gain: {title: What that analysis adds to the first-order moment, unit: kNm, formula: direction * M_global - M_along}
  M_gain_start: {title: That gain at the start of the span, unit: kNm, value_of: M_gain, where_smallest: xi, over: span}
  M_gain_end: {title: That gain at the end of the span, unit: kNm, value_of: M_gain, where_largest: xi, over: span}
  M_from_ends:
    title: Moment from the second-order end moments and the loads within the span
    unit: kNm
    largest: abs(M_along + M_gain_start * (1 - xi) + M_gain_end * xi)
    over: shapes
    note: The buckling factor holds the bowing between the ends.
  N_global_worst: {title: Largest compression of that analysis, unit: kN, largest: "max(-N_global, 0 kN)", over: shapes}

  N_system: {title: Compression for the member check, unit: kN, largest: "max(N_global_worst, N_member)", over: span}
  M_system: {title: Moment for the member check, unit: kNm, largest: "max(M_from_ends, M_member)", over: span}

  N_b_Rd_system: {title: Buckling resistance on the system length, like: N_b_Rd, with: {N_cr: N_cr_pinned}}
  n_system: {title: Compression over that resistance, formula: N_system / N_b_Rd_system}
  k_ip_system:
    title: Interaction factor on the system length
    like: k_ip
    with: {n_ip: n_system, lambda_bar_ip: lambda_bar_system}

  U_system_section:
    title: Section under the forces of that analysis
    largest: abs(N_global) / (N_Rk / gamma_M_section) + abs(M_global) / (M_Rk / gamma_M_section)
    over: shapes
  U_system_member:
    title: Member in compression and bending on its system length
    clause: 6.3.3
    equation: "6.61"
    formula: n_system + k_ip_system * M_system / (M_Rk / gamma_M1)
    source: steelsnakes
    examples:
      - given: {N_system: 127 kN, N_b_Rd_system: 3507 kN, k_ip_system: 0.997, M_system: 356 kNm, M_Rk: 604.2 kNm}
        expect: 0.6237

  sway_fit: {title: Resemblance of the sway to the movement of joints in the mode that governs the span, solver: sway_fit}
  sway_fits:
    title: The sway and the system length may stand for that mode
    formula: any_shape_serves or sway_fit >= 0.75
    note: A chord on springs or an arch of straight pieces moves its joints in a way that no sway excites.

  U_sway_member:
    title: Member on its system length, with second-order forces and the sway
    check: {limit_state: in_plane, method: sway_member}
    decides:
      when: sway_fits
      otherwise: the joints move in the buckling mode in a way that the sway does not follow
    binds:
      - when: beyond_second_order and uniform_member
        because: the sway or large displacements raise the member's compression
      - when: resists_sway and uniform_member and N_Ed_curved > 0 kN
        because: the member resists a buckling mode in which joints move
    required:
      - {when: N_Ed_structure > 0 kN, otherwise: nothing is in compression}
      - {when: in_buckling, otherwise: "the member is not compressed, and no buckling mode bends it"}
    applies:
      - {when: frame_analysed, otherwise: the method needs the solver's analysis of the structure}
      - {when: uniform_member, otherwise: the clause is for straight members with one section throughout}
    cases:
      - {when: N_system == 0 kN, formula: U_system_section}
      - {formula: "max(U_system_member, U_system_section)"}
    examples:
      - {given: {N_Ed: 1 kN, frame_analysed: true, uniform_member: true, N_system: 0 kN, U_system_section: 0.4}, expect: 0.400}
      - given: {N_Ed: 1 kN, frame_analysed: true, uniform_member: true, N_system: 1 kN, U_system_section: 0.4, U_system_member: 0.6}
        expect: 0.600
      - {given: {N_Ed: 1 kN, frame_analysed: true, uniform_member: false}, expect: not_applicable}
