- clause: 15
  about: It applies above 1 W of mean power, and its tiers go by peak power.
  system: radiodetermination
  frequency: [470.000001MHz, 3GHz]
  bandwidth: 1MHz
  power: 10W
  all: by 15
  cases:
    - {peak_power: P > 50W, out_of_band: mean-40dB, spurious: peak-60dB peak, warns: tier}
    - {peak_power: 10W <= P <= 50W, out_of_band: mean-40dB, spurious: 50uW peak}
    - {power: 1.000001W, out_of_band: mean-40dB}
    - {power: 1W, peak_power: 1kW, out_of_band: 100uW by 2(1), spurious: 50uW peak by 2(1)}
    - {frequency: 470MHz, out_of_band: 2.5uW by 2(1), spurious: 50uW peak}
    - {frequency: 470MHz, power: 100W, out_of_band: 10uW by 2(1), spurious: 100uW peak}

- clause: 15
  about: A primary radar's boundary and reference bandwidth stand in a notice; its spurious limit is radiated.
  system: radar
  frequency: 9410MHz
  bandwidth: 40MHz
  power: 10W
  peak_power: 25kW
  all: by 15
  cases:
    - 18820MHz: needs boundary
    - {boundary: 300MHz, spurious_from: 300MHz, out_of_band: 1mW, spurious: 25mW peak radiated notice}
    - {boundary: 300MHz, peak_power: 50W, out_of_band: 1mW, spurious: 50uW peak radiated notice}
    - {boundary: 300MHz, frequency: 400MHz, out_of_band: 2.5uW by 2(1), spurious: 25mW peak radiated notice}
    - {system: radar-ship-9ghz, edition: 2017-04-17, boundary: 300MHz, spurious: 25mW peak radiated notice}

- clause: 15
  about: As printed in 2026 it leaves out 9 GHz ship radars; the other reading is guidance.
  edition: 2026-03-25
  system: radar-ship-9ghz
  frequency: 9410MHz
  bandwidth: 40MHz
  power: [0.5W, 10W]
  all: by 2(1)
  warns: "15"
  spurious_from: 100MHz
  out_of_band: 100uW; guidance mean-40dB by 15
  cases:
    - {peak_power: 25kW, spurious: 50uW peak; guidance 25mW peak radiated notice by 15}
    - {peak_power: 50W, spurious: 50uW peak; guidance 50uW peak radiated notice by 15}
