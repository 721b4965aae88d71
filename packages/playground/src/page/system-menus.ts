import type { Catalogue, SpeechRequest } from '../engine.js';
import { element, field, menu } from './dom.js';

interface SystemMenus {
  readonly element: HTMLElement;
  choice(): Pick<SpeechRequest, 'system' | 'stages'>;
}

/** A menu of systems, which sets a menu for each stage. A stage that differs from its system's is marked. */
export function createSystemMenus(
  { systems, stages }: Catalogue,
  first: string,
  onChange: (keepsProsody: boolean) => void,
): SystemMenus {
  const system = menu(Object.keys(systems));
  const menus = stages.map((stage) => ({ ...stage, select: menu(stage.options) }));
  const differs = ({ name, select }: (typeof menus)[number]): boolean => select.value !== systems[system.value][name];
  const mark = (): void => {
    for (const each of menus) each.select.classList.toggle('changed', differs(each));
  };
  const takeSystem = (): void => {
    for (const { name, select } of menus) select.value = systems[system.value][name];
    mark();
  };
  system.value = first;
  takeSystem();
  system.addEventListener('change', () => {
    takeSystem();
    onChange(false);
  });
  for (const { select, keepsProsody = false } of menus) {
    select.addEventListener('change', () => {
      mark();
      onChange(keepsProsody);
    });
  }
  return {
    element: element(
      'div',
      { class: 'menus' },
      field('System', system),
      ...menus.map(({ name, select }) => field(name, select)),
    ),
    choice: () => ({
      system: system.value,
      stages: Object.fromEntries(menus.filter(differs).map(({ name, select }) => [name, select.value])),
    }),
  };
}
