/** A first program for a chip that has none. Each blinks P1.0, which every device has. */

import type { Device } from '../../../emulator/devices/device.ts';
import { capitalHex } from '../../../emulator/hex.ts';
import type { Language } from './word.ts';

const C = `// Blinks P1.0. Wire an LED to it, or right-click
// the pin to probe it.

#include <msp430.h>

int main(void)
{
    WDTCTL = WDTPW | WDTHOLD;   // Stop the watchdog
    P1DIR |= BIT0;              // P1.0 is an output

    for (;;) {
        P1OUT ^= BIT0;
        __delay_cycles(150000);
    }
}
`;

const assemblyFor = ({ memory }: Device) => `; Blinks P1.0. Wire an LED to it, or right-click
; the pin to probe it.

#include <msp430.h>

        RSEG    CODE
reset:  mov.w   #0x${capitalHex(memory.ram.end)}, SP      ; The end of RAM
        mov.w   #WDTPW+WDTHOLD, &WDTCTL
        bis.b   #BIT0, &P1DIR   ; P1.0 is an output

blink:  xor.b   #BIT0, &P1OUT
        mov.w   #50000, R15
wait:   dec.w   R15             ; 3 cycles a round
        jnz     wait
        jmp     blink

        ORG     0xFFFE          ; The reset vector
        DW      reset
        END
`;

export function starterFor(language: Language, device: Device): { name: string; text: string } {
  return language === 'c'
    ? { name: 'main.c', text: C }
    : { name: 'main.s43', text: assemblyFor(device) };
}
