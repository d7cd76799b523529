title: Vertical deflection of roofs and floors
defaults: {clause: Table E.1, source: calculators, evidence: secondary}

rules:
  role: {title: Role of the member, input: member.role, choices: [chord, web, tie, column, brace, beam]}
  in_arch: {title: The section is part of an arch, input: arch.member}
  arch_span: {title: Distance between the springings, input: arch.span, unit: m}
  room_height: {title: Height of the room below, input: given, unit: m}

  span:
    title: Span for the limit on deflection
    unit: m
    cases:
      - {when: in_arch, formula: arch_span}
      - {when: given(L_w), formula: L_w}
      - {formula: L}
    source: clausework
    evidence: primary
    examples:
      - {given: {in_arch: true, arch_span: 60 m}, expect: 60 m}
      - {given: {in_arch: false, L_w: 8 m, L: 4 m}, expect: 8 m}
      - {given: {in_arch: false, L: 6 m}, expect: 6 m}

  f_u_high:
    title: Limit between the tabulated spans, over a room higher than 6 m
    unit: mm
    interpolate:
      rows_by: span
      rows: {1 m: 1 m / 120, 3 m: 3 m / 150, 6 m: 6 m / 200, 24 m: 24 m / 250, 36 m: 36 m / 300}
    note: Programs differ on whether to interpolate the deflection or its divisor. The first is taken, and is stricter.
    examples: [{given: {span: 15 m}, expect: 63.0 mm}]
  f_u_low:
    title: Limit between the tabulated spans, over a room up to 6 m high
    unit: mm
    interpolate:
      rows_by: span
      rows: {1 m: 1 m / 120, 3 m: 3 m / 150, 6 m: 6 m / 200, 12 m: 12 m / 250, 24 m: 24 m / 300}
    examples: [{given: {span: 12 m}, expect: 48.0 mm}]
  f_u:
    title: Limit on the vertical deflection of a roof or floor that is in view
    unit: mm
    cases:
      - {when: span <= 1 m, formula: span / 120}
      - {when: span >= 36 m, formula: span / 300}
      - {when: given(room_height) and room_height > 6 m, formula: f_u_high}
      - {when: span >= 24 m, formula: span / 300}
      - {formula: f_u_low}
    valid: {when: span > 0 m, otherwise: the span must be positive}
    remarks:
      - when: span > 6 m and span < 36 m and not given(room_height)
        text: no room_height is given, so the stricter limit for a room up to 6 m high is taken
    note: It holds for permanent and long-term loads. For a cantilever the span is twice its length.
    examples:
      - {given: {span: 0.6 m}, expect: 5.00 mm}
      - {given: {span: 6 m}, expect: 30.0 mm}
      - {given: {span: 24 m, room_height: 8 m}, expect: 96.0 mm}
      - {given: {span: 24 m}, expect: 80.0 mm}
      - {given: {span: 60 m}, expect: 200 mm}

  xi_first: {title: Where the member starts in its span, smallest: xi, over: member, source: clausework, evidence: primary}
  xi_last: {title: Where the member ends in its span, largest: xi, over: member, source: clausework, evidence: primary}
  L_least: {title: Shortest span of the member, unit: m, smallest: L, over: member, source: clausework, evidence: primary}
  whole_span:
    title: The span runs from support to support, so that w is all of its deflection
    cases:
      - {when: not given(L_w), formula: xi_last - xi_first > 0.999 and end_sway <= L_least / 2000}
      - {when: in_arch, formula: L_w >= 0.999 * arch_span and end_sway <= L_w / 2000}
      - {formula: end_sway <= L_w / 2000 and (not given(role) or role != 'chord')}
    note: >-
      The deflection is measured from the line through the span's ends. That misses most of it in a cantilever,
      in a truss, and in a beam or arch with a hinge inside.
    source: clausework
    evidence: primary
    examples:
      - {given: {xi_first: 0, xi_last: 1, end_sway: 0 mm, L_least: 6 m}, expect: true}
      - {given: {in_arch: true, L_w: 30 m, arch_span: 60 m, end_sway: 0 mm}, expect: false}
      - {given: {in_arch: false, L_w: 6 m, end_sway: 0 mm}, expect: true}
      - {given: {in_arch: false, L_w: 6 m, end_sway: 9 mm}, expect: false}

  U_appearance:
    title: Deflection over the limit for appearance
    check: {limit_state: deflection, method: appearance}
    required:
      when: not given(role) or role in ('chord', 'beam')
      otherwise: the limit is for beams, chords and arches
    cases:
      - {when: whole_span, formula: w_checked / f_u}
      - when: given(w_limit) or given(sway_limit)
        not_required: the member is not one whole span, so the model's own limit stands in
      - missing: >-
          the member is not one whole span between supports; give it a deflection_limit or sway_limit, which 'values'
          can take from f_u, or a role other than beam or chord
    examples:
      - {given: {whole_span: true, w: 15 mm, span: 6 m}, expect: 0.500}
      - {given: {whole_span: false, sway_limit: 20 mm}, expect: not_required}
      - {given: {whole_span: false}, expect: missing}
      - {given: {role: column}, expect: not_required}
