format: 1
name: Gantry X axis, measured
hours_per_day: 16
ambient_C: 30
load_inertia_kgm2: 0.6
emergency_torque_Nm: 160
x2_mm: 25
table:
  file: scope-export.csv
  speed_column: ActVelo
  torque_column: ActTorque
  radial_N: 1700
