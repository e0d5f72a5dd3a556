// The page's own words, in English and in Spanish. All that is said about a program comes from the Go code.

import { attempt } from "./shelf";

const words = {
  language: ["Rule set", "Reglas"],
  editedRules: ["{0} (edited)", "{0} (editado)"],
  example: ["Example", "Ejemplo"],
  chooseExample: ["Choose…", "Elegir…"],
  goal: ["Goal", "Objetivo"],
  locale: ["Language of the page", "Idioma de la página"],
  open: ["Open…", "Abrir…"],
  download: ["Download", "Descargar"],
  share: ["Share", "Compartir"],
  yourWork: ["Your work", "Tus trabajos"],
  close: ["Close", "Cerrar"],
  dismiss: ["Dismiss", "Descartar"],
  mode: ["What to do", "Qué hacer"],
  check: ["Check", "Verificar"],
  rules: ["Edit the rules", "Editar las reglas"],
  build: ["Build by hand", "Derivar a mano"],
  program: ["Program", "Programa"],
  programKeys: ["Ctrl+Enter goes to the step at the cursor", "Ctrl+Enter lleva al paso del cursor"],
  rulesFile: ["Rules file", "Archivo de reglas"],
  derivation: ["Derivation", "Derivación"],
  excerpt: ["{0} of {1} steps. The cursor chooses which.", "{0} de {1} pasos. El cursor elige cuáles."],
  drawAll: ["Draw all steps", "Dibujar todos los pasos"],
  notARulesFile: [
    "The rules of {0} are written in Go, and cannot be edited. Start from one of these, or open a .rules file:",
    "Las reglas de {0} están escritas en Go, y no se pueden editar. Parte de uno de estos sistemas, o abre un archivo .rules:",
  ],
  selection: ["Select a part", "Seleccionar una parte"],
  selected: ["Select a part (one is selected)", "Seleccionar una parte (hay una seleccionada)"],
  at: ["Line, or line:column", "Línea, o línea:columna"],
  atCursor: ["At the cursor", "En el cursor"],
  whole: ["All of it", "Todo"],
  in: ["Declaration", "Declaración"],
  phrase: ["Phrase", "Frase"],
  depth: ["Levels of rules", "Niveles de reglas"],
  hide: ["Families to hide", "Familias a ocultar"],
  failures: ["Only the paths to what fails", "Solo los caminos a lo que falla"],
  isTextbook: ["Types as in a textbook", "Tipos como en un libro"],
  isBare: ["The program is a bare phrase, in this context:", "El programa es una frase suelta, en este contexto:"],
  context: ["Context", "Contexto"],
  runMethod: ["Run a method", "Ejecutar un método"],
  call: ["Call (--call)", "Llamada (--call)"],
  run: ["Run", "Ejecutar"],
  trace: ["Table of variables", "Tabla de variables"],
  anyway: ["Even if it is rejected (--anyway)", "Aunque sea rechazado (--anyway)"],
  settings: ["Constants, as N=5 (--set)", "Constantes, como N=5 (--set)"],
  working: ["Still working…", "Sigue trabajando…"],
  stop: ["Stop", "Detener"],
  loading: ["Loading derivo: {0} of {1} MB", "Cargando derivo: {0} de {1} MB"],
  cannotLoad: [
    "derivo could not be loaded ({0}). Reload the page to try again. Its files must come from a web server, and not straight from a disk.",
    "No se pudo cargar derivo ({0}). Recarga la página para reintentar. Sus archivos tienen que venir de un servidor web, y no directamente de un disco.",
  ],
  tooDeep: [
    "This is nested more deeply than the browser's stack holds, so it is refused. Your text is intact, and the installed derivo takes far more.",
    "Esto está más anidado de lo que admite la pila del navegador, así que se rechaza. Tu texto está intacto, y derivo instalado admite mucho más.",
  ],
  crashed: [
    "The checker stopped, perhaps for lack of memory, and has been started again. Your text is intact.",
    "El verificador se detuvo, quizá por falta de memoria, y se volvió a iniciar. Tu texto está intacto.",
  ],
  hung: [
    "The checker gave no answer in {0} seconds, and has been started again. Your text is intact.",
    "El verificador no respondió en {0} segundos, y se volvió a iniciar. Tu texto está intacto.",
  ],
  stopped: ["Stopped. Your text is intact.", "Detenido. Tu texto está intacto."],
  linkDamaged: [
    "This link is damaged, perhaps because it was cut short. Ask for it again. Your own work is unchanged.",
    "Este enlace está dañado, quizá porque se cortó. Pídelo de nuevo. Tu trabajo no cambió.",
  ],
  linkTooLarge: [
    "This link holds too much to be opened. Your own work is unchanged.",
    "Este enlace contiene demasiado para abrirlo. Tu trabajo no cambió.",
  ],
  linkTooNew: [
    "This link is of format {0}, and this playground reads only up to format {1}. Your own work is unchanged.",
    "Este enlace es del formato {0}, y esta página solo lee hasta el formato {1}. Tu trabajo no cambió.",
  ],
  tooLargeToShare: [
    "This is too large for a link. Download the files instead.",
    "Esto es demasiado grande para un enlace. Descarga los archivos.",
  ],
  shareAbout: [
    "This link holds the program, the rules, the selection and the mode, and not a derivation that you have built. Nothing is sent anywhere.",
    "Este enlace contiene el programa, las reglas, la selección y el modo, pero no una derivación que hayas construido. No se envía nada.",
  ],
  link: ["Link", "Enlace"],
  copy: ["Copy", "Copiar"],
  copied: ["Copied.", "Copiado."],
  copyByHand: ["The link is selected: copy it by hand.", "El enlace está seleccionado: cópialo a mano."],
  earlierWorkIsKept: ["What you had before is under “Your work”.", "Lo que tenías antes está en “Tus trabajos”."],
  hasAnswer: ["You have already worked on this exercise.", "Ya trabajaste en este ejercicio."],
  goOn: ["Go on with that", "Seguir con eso"],
  toMistake: ["Go to the mistake", "Ir al error"],
  cannotKeep: [
    "The browser will not keep this work, so download it before you leave. Its storage is full or turned off.",
    "El navegador no va a guardar este trabajo, así que descárgalo antes de salir. Su almacenamiento está lleno o desactivado.",
  ],
  keptAbout: [
    "What you write is kept in this browser, and nowhere else.",
    "Lo que escribes se guarda en este navegador, y en ningún otro lado.",
  ],
  nothingKept: ["You have written nothing yet.", "Todavía no escribiste nada."],
  inUse: ["in use", "en uso"],
  delete: ["Delete", "Borrar"],
  reallyDelete: ["Delete {0} for good?", "¿Borrar {0} para siempre?"],
  fileTooLarge: ["{0} is larger than the {1} MB that can be opened here.", "{0} es más grande que el límite de {1} MB de esta página."],
  yourFiles: ["Your files", "Tus archivos"],
  exports: ["The derivation, as selected", "La derivación, según la selección"],
  exportsAbout: [
    "A PDF, or a picture of the graph, needs the installed derivo.",
    "Un PDF, o una imagen del grafo, necesita derivo instalado.",
  ],
  marks: ["{0} of {1} marks", "{0} de {1} puntos"],
  undo: ["Undo", "Deshacer"],
  redo: ["Redo", "Rehacer"],
  startAgain: ["Start again", "Empezar de nuevo"],
  openSteps: ["Open .steps", "Abrir .steps"],
  saveSteps: ["Save .steps", "Guardar .steps"],
  asText: ["As text", "Como texto"],
  stepsText: ["The steps as text", "Los pasos como texto"],
  blank: ["To fill in", "A completar"],
  blankSteps: ["all steps", "todos los pasos"],
  blankRules: ["the rules", "las reglas"],
  blankTypes: ["the types", "los tipos"],
  steps: ["Steps", "Pasos"],
  contexts: ["Contexts", "Contextos"],
  right: ["right", "correcto"],
  wrong: ["wrong", "incorrecto"],
  openStep: ["open", "abierto"],
  fails: ["fails", "falla"],
  hole: ["Blank {0}", "Hueco {0}"],
  fillIn: ["Fill in", "Completar"],
  editWhole: ["Edit the line", "Editar la línea"],
  wholeLine: ["The whole line", "La línea completa"],
  findRule: ["Rule: type its name, or choose one", "Regla: escribe su nombre, o elige una"],
  noSuchRule: ["No rule for such a judgment has that name.", "Ninguna regla para un juicio así tiene ese nombre."],
  remove: ["Remove the step", "Quitar el paso"],
  hint: ["Hint", "Pista"],
  reveal: ["Show the answer", "Mostrar la respuesta"],
} satisfies Record<string, [english: string, spanish: string]>;

export type Word = keyof typeof words;
export type Locale = "en" | "es";

const localeKey = "derivo.locale";

export let locale: Locale = /^es\b/i.test(attempt(() => localStorage.getItem(localeKey)) ?? navigator.language) ? "es" : "en";

export function setLocale(chosen: Locale): void {
  locale = chosen;
  attempt(() => localStorage.setItem(localeKey, chosen));
  translatePage();
}

export function say(word: Word, ...values: (string | number)[]): string {
  return words[word][locale === "es" ? 1 : 0].replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}

/** In index.html, data-word names an element's text, and data-label its name for a screen reader. */
export function translatePage(): void {
  document.documentElement.lang = locale;
  for (const element of document.querySelectorAll<HTMLElement>("[data-word]")) element.textContent = say(element.dataset.word as Word);
  for (const element of document.querySelectorAll<HTMLElement>("[data-label]")) element.ariaLabel = say(element.dataset.label as Word);
}

/** CodeMirror's own words are in English, and it takes others by them. */
export function editorPhrases(): Record<string, string> {
  if (locale !== "es") return {};
  return {
    Find: "Buscar",
    Replace: "Reemplazar",
    next: "siguiente",
    previous: "anterior",
    all: "todos",
    "match case": "mayúsculas",
    regexp: "expresión regular",
    "by word": "por palabra",
    replace: "reemplazar",
    "replace all": "reemplazar todos",
    close: "cerrar",
    "Go to line": "Ir a la línea",
    go: "ir",
    Diagnostics: "Errores",
    "No diagnostics": "No hay errores",
  };
}

/** An error whose message is worded for the user. */
export class Problem extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
