import '@fontsource-variable/inter';
import '@fontsource-variable/jetbrains-mono';
import './theme/theme.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { FONTS } from './canvas/shapes.ts';

// They come while the service is being greeted, which spares the window a second layout.
for (const [family] of Object.values(FONTS)) void document.fonts.load(`12px "${family}"`);

mount(App, { target: document.body });
