title: A safeguard against yielding that an elastic analysis does not see
defaults: {clause: Mechanics, source: clausework, evidence: secondary}

# The codes run an elastic analysis up to the plastic moment, with a sway that they reduce or leave out. A structure
# softens from first yield on, and its second-order forces then grow faster. docs/validation.md has the evidence.
rules:
  # A code's pack states these three, and makes u_first_yield a check.
  guard_N_Rd: {title: Axial resistance for the safeguard, unit: kN, cases: [{missing: the code must state guard_N_Rd}]}
  guard_M_Rd: {title: Moment resistance for the safeguard, unit: kNm, cases: [{missing: the code must state guard_M_Rd}]}
  guard_M_yield: {title: Moment at first yield, unit: kNm, formula: guard_M_Rd}

  W_first_yield:
    title: Section modulus at first yield of a steel section
    unit: cm3
    cases:
      - {when: axis == 'y', formula: W_el_y}
      - {when: given(shape) and shape == 'I', formula: 0.7 * W_el_z}
      - {formula: W_el_z}
    note: The tips of flanges carry a residual compression, taken as 0.3 f_y, and hold most of the stiffness about z.
    examples:
      - {given: {axis: y, W_el_y: 100 cm3}, expect: 100 cm3}
      - {given: {axis: z, shape: I, W_el_z: 100 cm3}, expect: 70 cm3}
      - {given: {axis: z, W_el_z: 100 cm3}, expect: 100 cm3}

  guard_sway_angle: {title: The basic sway without any reduction, unit: rad, parameter: 1/200}
  N_guard_sway: {title: What that sway adds to the axial force, unit: kN, solver: N_sway, using: {sway: guard_sway_angle}}
  N_guard_worst: {title: Compression with that sway, unit: kN, largest: -N_II - N_guard_sway, over: shapes}
  N_guard_span: {title: Largest such compression in the span, unit: kN, largest: N_guard_worst, over: span}
  guard_bows_span: {title: The code wants a bow on a uniform column between held ends too, parameter: false}
  N_tie_gain: {title: Tension that the sway adds beyond a tenth, unit: kN, largest: N_guard_sway - 0.1 * N_II, over: shapes}
  N_ties_gain:
    title: Largest such gain in a tension-only member
    unit: kN
    largest: N_tie_gain
    among: takes_tension_only
    otherwise: 0 kN
    over: structure
  bow_loads_ties:
    title: The span is slender, and its bow pushes on joints that ties hold against the sway
    formula: N_Ed_span > N_cr_pinned / 4 and N_ties_gain > 0 kN and not span_pin_ended
    note: The limit is that of EN 1993-1-1 5.3.2(6).
  span_pin_ended: {title: The span is straight and turns freely at both ends, input: span.pin_ended}
  guard_bow:
    title: Bow that goes with that sway
    unit: mm
    cases:
      - {when: curved or takes_tension_only, formula: 0 mm}
      - {when: N_guard_span > 1.1 * N_II_span + 0.0005 * N_cr_pinned, formula: L / 250}
      - {when: N_Ed_span > 0 kN and (resists_sway or not prismatic or guard_bows_span or bow_loads_ties or stated_above_structure), formula: L / 1000}
      - {formula: 0 mm}
    note: >-
      A strut that takes over a tenth of its compression from the sway gets a bow that holds its residual stresses. A
      uniform column between held ends gets none, since the buckling curves hold its yielding, unless the user has
      stated a buckling length that the structure does not have.
    examples:
      - {given: {curved: true}, expect: 0 mm}
      - {given: {curved: false, takes_tension_only: false, N_guard_span: 12 kN, N_II_span: 10 kN, N_cr_pinned: 20 kN, L: 5 m}, expect: 20 mm}
      - given: {curved: false, takes_tension_only: false, N_guard_span: 0 kN, N_II_span: 0 kN, N_cr_pinned: 20 kN, L: 5 m, N_Ed: 1 kN, prismatic: false}
        expect: 5 mm
      - {given: {curved: false, takes_tension_only: false, N_guard_span: 0 kN, N_II_span: 0 kN, N_cr_pinned: 20 kN, N_Ed: 0 kN}, expect: 0 mm}
  N_guard_frame:
    title: Second-order axial force with that sway and those bows
    unit: kN
    solver: N_bow
    using: &frame {sway: guard_sway_angle, bow: guard_bow}
  M_guard_frame: {title: Second-order moment with that sway and those bows, unit: kNm, solver: M_bow, using: *frame}

  guard_offset:
    title: Antisymmetric offset of an arch as it may be built
    unit: mm
    cases: [{when: in_arch, formula: l / 1000}, {formula: 0 mm}]
    examples:
      - {given: {in_arch: true, l: 40 m}, expect: 40 mm}
      - {given: {in_arch: false}, expect: 0 mm}
  guard_offset_at_hinge:
    title: Symmetric offset of an arch with a hinge at its crown
    unit: mm
    cases: [{when: in_arch and inner_hinges == 1, formula: guard_offset}, {formula: 0 mm}]
    examples:
      - {given: {in_arch: true, inner_hinges: 1, l: 40 m}, expect: 40 mm}
      - {given: {in_arch: false}, expect: 0 mm}
  N_guard_arch:
    title: Second-order axial force with those offsets
    unit: kN
    solver: N_arch
    using: &arch {antisymmetric: guard_offset, symmetric: guard_offset_at_hinge}
  M_guard_arch: {title: Second-order moment with those offsets, unit: kNm, solver: M_arch, using: *arch}

  m_guard_gain:
    title: Moment beyond first order, over that at first yield
    formula: (abs(M_guard_frame) - abs(M_I)) / guard_M_yield
  u_guard_section:
    title: Section under those forces
    cases:
      - {when: abs(M_guard_frame) > abs(M_I) and m_guard_gain > 0.02, formula: abs(N_guard_frame) / guard_N_Rd + abs(M_I) / guard_M_Rd + m_guard_gain}
      - {formula: abs(N_guard_frame) / guard_N_Rd}
    note: Where the moment hardly grows, the code's own check of the section holds the bending.
    examples:
      - given: {N_guard_frame: -20 kN, guard_N_Rd: 100 kN, M_I: 3 kNm, M_guard_frame: 5 kNm, guard_M_Rd: 10 kNm, guard_M_yield: 5 kNm}
        expect: 0.900
      - {given: {N_guard_frame: 20 kN, guard_N_Rd: 100 kN, M_I: 3 kNm, M_guard_frame: 3 kNm}, expect: 0.200}
  u_guard_section_arch:
    title: Section of an arch under those forces
    like: u_guard_section
    with: {N_guard_frame: N_guard_arch, M_guard_frame: M_guard_arch}
  u_guard_frame: {title: The worst of the sways and bows, largest: u_guard_section, over: shapes}
  u_guard_arch: {title: The worst of the offsets, largest: u_guard_section_arch, over: shapes}

  u_first_yield:
    title: Section with unreduced imperfections, with all beyond the first-order moment against first yield
    required:
      - {when: frame_analysed, otherwise: the solver does not analyse a structure in compression}
      - {when: not may_snap or given(N_III), otherwise: the load path has no stable equilibrium to start from}
    cases:
      - {when: in_arch, formula: "max(u_guard_arch, u_guard_frame)"}
      - {formula: u_guard_frame}
    remarks:
      text: >-
        this safeguard of Clausework's must pass as well, because with a sway of 1/200 or an arch offset of l/1000 the
        member yields earlier than the code's elastic analysis allows for
    examples:
      - {given: {frame_analysed: true, in_arch: true, u_guard_arch: 0.9, u_guard_frame: 0.8}, expect: 0.900}
      - {given: {frame_analysed: true, in_arch: false, u_guard_frame: 0.8}, expect: 0.800}
