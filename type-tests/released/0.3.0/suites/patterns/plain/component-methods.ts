// Two methods that ask for data compete for one type parameter.
export declare function widget<Asked>(component: {
  needs: () => Asked;
  settings: () => Asked;
  render: (data: Asked) => string;
}): void;

widget({ needs: () => ({ cart: 1 }), settings: () => ({ cart: 1 }), render: () => '' });
