name: Hardware report
description: Tell us what a real display did, whether it worked or not.
title: 'Hardware report: '
body:
  - type: markdown
    attributes:
      value: >-
        The library follows the makers' manuals, and no physical display has been tried. So a report
        is the help that we need most, even one that only says "it works". For a bare board, read
        `docs/modules/wiring.md` before you switch it on.
  - type: input
    id: display
    attributes:
      label: Display
      description: The maker and the model, exactly as on its label or its board.
    validations:
      required: true
  - type: dropdown
    id: outcome
    attributes:
      label: Did it work?
      options:
        - Yes, everything that I tried
        - Partly
        - It shows the wrong characters
        - It shows nothing
        - The browser could not connect
    validations:
      required: true
  - type: textarea
    id: check
    attributes:
      label: The report of the hardware check
      description: >-
        Run the hardware check in the demo (`npm start`, or `dist/workbench.html`) with the display
        connected, and paste its report. If you did not get that far, give the model and the options
        that you chose, and any error message.
    validations:
      required: true
  - type: textarea
    id: connection
    attributes:
      label: Connection
      description: The cable, adapter or bridge, the power supply, and any switches or jumpers that are set.
    validations:
      required: true
  - type: input
    id: software
    attributes:
      label: Browser, system and web-vfd version
    validations:
      required: true
  - type: textarea
    id: more
    attributes:
      label: Photos and anything else
      description: A photo of the glass and one of the label help most. Say what you expected to see.
