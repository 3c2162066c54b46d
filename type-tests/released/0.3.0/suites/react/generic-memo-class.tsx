// The memo that genericMemo hands back should take a class component, as React.memo does, and keep its props and ref.
import * as React from 'react';
import { genericMemo } from 'inferkit/react';

const memo = genericMemo(React.memo);

class Gauge extends React.Component<{ level: number }> {
  calibrate(): void {}
}
const StillGauge = memo(Gauge);

<StillGauge level={3} ref={React.createRef<Gauge>()} />;
