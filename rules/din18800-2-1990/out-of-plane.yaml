title: Which formula holds out of the plane
defaults: {clause: 6.1.2, source: clausework, evidence: primary}

rules:
  U_free_arch:
    title: Arch without bracing
    applies:
      - {when: arch_bracing == 'none' and arch_alone, otherwise: the formulas are for an arch that stands free}
      - {when: arch_level, otherwise: the formulas are for an upright arch with level springings}
      - when: arch_load == 'none' or arch_load_height <= 0 mm
        otherwise: the formulas are not for loads outside the axis
    cases:
      - {when: arch_shape == 'parabola', formula: U_parabola}
      - {when: arch_shape == 'circle', formula: U_circle}
      - not_applicable: the formulas are for one parabola or one circle
    examples:
      - {given: {arch_bracing: none, arch_alone: true, arch_level: true, arch_load: none, arch_shape: parabola, U_parabola: 0.5}, expect: 0.5}
      - {given: {arch_bracing: none, arch_alone: true, arch_level: true, arch_load: none, arch_shape: circle, U_circle: 0.4}, expect: 0.4}
      - {given: {arch_bracing: none, arch_alone: true, arch_level: true, arch_load: none, arch_shape: other}, expect: not_applicable}

  U_out_of_plane:
    title: Member or arch out of the plane, by the standard's formulas
    clause: 3.4.3, 6.1.2, 6.2.2
    check: {limit_state: out_of_plane, method: equivalent_member}
    required:
      - {when: not held or has_portal, otherwise: the model holds the structure out of its plane}
      - when: N_member_segment > 0 kN or M_member_segment > 0 kNm or curved or not (restrained or held)
        otherwise: the member is neither compressed nor bent
    cases:
      - {when: held, formula: U_portal}
      - when: not restrained
        missing: the model says nothing of restraint out of the plane; add out_of_plane
      - when: has_portal
        formula: max(U_portal, U_general)
        remark: the portal's formula leaves out buckling between the restraints, so the general check counts as well
      - {when: in_arch, formula: U_free_arch}
      - {formula: U_member}
    examples:
      - {given: {held: true, in_arch: false}, expect: not_required}
      - {given: {held: true, in_arch: true, beta_portal: 1.2, curved: true, U_portal: 0.5}, expect: 0.5}
      - {given: {held: false, restrained: false, curved: true}, expect: missing}
      - {given: {held: false, restrained: true, curved: true, has_portal: true, U_portal: 0.5, U_general: 0.6}, expect: 0.6}
      - {given: {held: false, restrained: true, curved: true, in_arch: true, U_free_arch: 0.4}, expect: 0.4}
      - {given: {held: false, restrained: true, N_Ed: 1 kN, in_arch: false, U_member: 0.3}, expect: 0.3}
