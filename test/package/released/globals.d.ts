// What an example in the manual may use without declaring it.
declare const display: import('web-vfd').Display;
declare const button: HTMLButtonElement;
