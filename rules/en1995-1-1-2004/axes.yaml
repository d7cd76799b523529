title: Bending about each axis of the section

# The area and the strength in shear are the same along both axes.
rules:
  W_about_y:
    title: Section modulus about y
    like: W
    with: {axis: y_axis}
    examples: [{given: {axis: z, shape: rectangle, W_el_y: 3240 cm3}, expect: 3240 cm3}]
  W_about_z:
    title: Section modulus about z
    like: W
    with: {axis: z_axis}
    examples: [{given: {axis: y, shape: rectangle, W_el_z: 690 cm3}, expect: 690 cm3}]
  f_m_d_about_y:
    title: Design bending strength about y
    like: f_m_d
    with: {axis: y_axis}
    examples: [{given: {axis: z, grade: GL24h, k_mod: 0.8, h: 400 mm}, expect: 16.00 MPa}]
  f_m_d_about_z:
    title: Design bending strength about z
    like: f_m_d
    with: {axis: z_axis}
    examples: [{given: {axis: y, grade: GL24h, k_mod: 0.8, b: 140 mm}, expect: 15.36 MPa}]
