interface Vehicle { plate: string }
interface Van extends Vehicle { payloadKg: number }
interface Owned<T extends Vehicle> { vehicle: T }
interface Leased<T extends Vehicle> { vehicle: T; until: Date }

declare function vehicleOf<T extends Vehicle>(entry: Leased<T>): T;
declare function vehicleOf<T extends Vehicle>(entry: Owned<T>): T;

export function fleetCapacity(fleet: Owned<Van>[]) {
  const vans = fleet.map(vehicleOf); // origin: map (also fair: last-overload)

  return vans.reduce((sum, van) => sum + van.payloadKg, 0);
}
