# Unstable. A sway of 1/200 gives 6 kN towards the guy against 1 kN away from it, so the guy goes slack and the mast
# falls.
format: 1
codes: [en1993-1-1:2005]
sections: {m: {name: HEB 200, class: 1}, rod: {shape: rectangle, b: 30 mm, h: 30 mm, class: 1}}
nodes: {A: [0 m, 0 m], T: [0 m, 4 m], G: [-4 m, 0 m]}
members:
  mast: {from: A, to: T, section: m, material: S235}
  guy: {from: G, to: T, section: rod, material: S235, tension_only: true, hinges: [start, end]}
supports: {A: pinned, G: pinned}
out_of_plane: held
loads: {U: [{node: T, F_z: -1200 kN, F_x: 1 kN}]}
