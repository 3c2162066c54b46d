class Model {
  static create<T extends Model>(): T { return Reflect.construct(this, []); }
  save() {}
}
class User extends Model { name = ''; }

export const name = User.create().name; // origin: create
