// The builder hands back its argument, so an instance is still of its class.
import { componentFactory } from 'inferkit';
interface Sources {
  user: { name: string };
  locale: string;
}
class Clock {
  private ticks = 0;
  create() {
    return String(this.ticks);
  }
}
const clock: Clock = componentFactory<Sources, string>()(new Clock());
class Alarm {
  private rings = 0;
  create() {
    return '';
  }
}
componentFactory<Sources, string>()(new Clock()).create({});
