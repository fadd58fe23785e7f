export const ACTUAL_RATIO = { en: "Actual ratio", ru: "Фактическое передаточное число" };
export const CENTER_DISTANCE = { en: "Centre distance", ru: "Межосевое расстояние" };
export const MIN_CENTER_DISTANCE = { en: "Least centre distance", ru: "Наименьшее межосевое расстояние" };
export const TANGENTIAL_FORCE = { en: "Tangential force", ru: "Окружное усилие" };
export const SHAFT_LOAD = { en: "Load on the shafts", ru: "Нагрузка на валы" };
export const FACTORS_GIVEN = { en: "Figures in place of the tables'", ru: "Значения взамен табличных" };
export const FOR_THE_DRAWING = { en: "Data for the drawing", ru: "Данные для чертежа" };

export const SHIFTS = { en: "Shifts a day", ru: "Число смен", min: 1, max: 3 };

export const INCLINATION = {
  en: "Inclination of the line of centres",
  ru: "Угол наклона линии центров к горизонту",
  min: 0,
  max: 90,
  default: 0,
};

export const RATIO_OF_ONE_STAGE = {
  en: "The source allows 4 % on the ratio of the whole drive. Here it is also a warning on this transmission alone.",
  ru: "Отклонение 4 % дано в источнике для передаточного числа всего привода. Здесь оно служит и рекомендацией для самой передачи.",
};
