/**
 * The shapes of what the server sends. bitwalk/engine/wire.py writes them.
 *
 * @typedef {"overview" | "lines" | "comparisons"} Level
 * @typedef {Record<string, string>} Options
 * @typedef {{file?: string, filename?: string}} FileInput A file, by its hash, in place of text.
 * @typedef {{algorithm: string, mode: string, input: string, options: Options, experiment?: string} & FileInput} Run
 * @typedef {{hash: string, opens: string | null, table: string | null}} Upload
 * @typedef {{label: string, options: Options}} Offer Among its options may be a new `input`.
 * @typedef {Record<string, number[]>} Places Where the user has scrolled to, by panel.
 * @typedef {{kind: "wide" | "lecture" | "narrow", width: number, height: number}} Room
 * @typedef {Room & {places?: Places, panels?: string[], python?: boolean}} Layout
 * @typedef {{step: number, name: string}} Landmark
 * @typedef {{name: string, title: string}} PanelName
 * @typedef {{panels: string[], lecture: boolean, python?: boolean}} Choice What is to be shown.
 * @typedef {{path: string, first: number, lines: string[], lit: number | null}} Excerpt A function.
 * @typedef {[number, number]} Point
 *
 * @typedef {object} Outline What holds for a whole run. Until it is complete, `last` keeps growing.
 * @property {boolean} complete
 * @property {number} [first]
 * @property {number} last
 * @property {number} [share] How much of the text has been traced, where that is known.
 * @property {Fault | null} [fault] Why the steps of a damaged file stop early.
 * @property {string[]} notes
 * @property {Offer[]} [offers] Other ways in which the input may have been meant.
 * @property {Landmark[]} [phases]
 * @property {Landmark[]} [markers]
 * @property {PanelName[]} [panels] All that the stage has at some time.
 * @property {Record<string, string>} [experiments] The titles of those that suit it, by name.
 * @property {{cost: string, buttons: {label: string, tries: string}[]} | null} [experiment]
 * @property {{label: string, algorithm: string, input: string, options: Options} | null} [onward]
 * @property {{input: string, options: Record<string, unknown>} | null} [turned]
 *
 * @typedef {object} Mark One SVG element.
 * @property {string} key
 * @property {string} tag
 * @property {Record<string, string | number>} set Its attributes.
 * @property {string} [text]
 * @property {Point[]} [from] The way that it comes when it first appears, as offsets from its place.
 * @property {number} [turn] How many others come before it.
 * @property {number} [hop] How far it swings out when it moves.
 * @property {string} [with] The key of what it rides with.
 * @property {string} [tip] Its bits and, on a second line, its meaning.
 * @property {string} [of] The thing that it is part of.
 * @property {[dx: number, dy: number, value: number][]} [stops] Where a grip can be dragged to.
 * @property {[string, string]} [action] What a click on it asks for: a name and a value.
 *
 * @typedef {[x: number, y: number, width: number, height: number]} Rect
 * @typedef {{first: number, shown: number, total: number, stride: number}} Extent
 *
 * @typedef {object} Thing What can be pointed at.
 * @property {string} says
 * @property {number} [made] The step that made it.
 * @property {string[]} [lights] The keys of what it rests on.
 * @property {string} [tries] The experiment that it asks for. A grip's value goes in its `{}`.
 *
 * @typedef {object} Reason
 * @property {string} question
 * @property {string[]} answer Prose and chips in turn.
 * @property {{size: [number, number], description: string, marks: Mark[]} | null} picture
 * @property {string} experiment
 *
 * @typedef {object} Panel
 * @property {string} name
 * @property {string} title
 * @property {string} note
 * @property {boolean} acting Whether it belongs to the side whose turn it is.
 * @property {Rect} rect
 * @property {Rect} inner
 * @property {string} description
 * @property {Extent | null} extent
 * @property {boolean} zoomable
 * @property {Mark[]} marks
 *
 * @typedef {object} Table The rows from `first`, of `total`.
 * @property {string} title
 * @property {string[]} columns
 * @property {string[][]} rows
 * @property {(string | null)[]} owners The thing that each row is about.
 * @property {number} first
 * @property {number} total
 * @property {number | null} current
 * @property {string} role
 * @property {string[]} footer
 *
 * @typedef {object} Frame
 * @property {number} step
 * @property {string} kind The kind of its event.
 * @property {Level} level
 * @property {[number | null, number | null]} neighbours Where Back and Next go.
 * @property {boolean} between Whether its level would not stop here.
 * @property {[Level, number] | null} closer The way into the finer steps of this press.
 * @property {string} counter Which press it is.
 * @property {string} marker
 * @property {string[]} sentence Prose and chips in turn.
 * @property {string[]} pseudocode
 * @property {number | null} line
 * @property {Excerpt[]} source Empty unless the layout asks for it.
 * @property {[string, string][]} variables
 * @property {Table} table
 * @property {[number, number]} size
 * @property {Panel[]} panels
 * @property {Record<string, Thing>} things
 * @property {Reason | null} reason
 * @property {Record<string, string>} terms What each term that is in sight means.
 *
 * @typedef {{step: number, count: number, direction: number, level: Level, layout: Layout}} Request
 *
 * @typedef {object} Source Where a player gets one run's steps.
 * @property {(request: Request) => Promise<Frame[]>} frames
 *
 * @typedef {object} Fault Why input was refused.
 * @property {string} error
 * @property {[number, number] | null} [span]
 * @property {string | null} [option]
 * @property {string} [missing] The hash of a file that the server has forgotten.
 * @property {{label: string, options: Options} | null} [fix]
 *
 * @typedef {object} Question An answer is typed, or it is so many picks with spaces between them.
 * @property {string} typed What to type, if typing will do.
 * @property {{label: string, value: string, alone: boolean}[]} choices
 * @property {number} picks
 *
 * @typedef {{id: string, step: number, revealed: boolean}} Poll
 * @typedef {{said: string, count: number, right: boolean, why?: string[]}[]} Tally
 *
 * @typedef {object} View What a room is showing.
 * @property {string} serial
 * @property {string} [after] The serial of the view of whose frame this one's is a change.
 * @property {Run} run
 * @property {Outline} outline
 * @property {Frame} frame
 * @property {Poll | null} poll
 * @property {Question} [question] While the poll is open.
 * @property {string} [said] The answer, once the poll is revealed.
 * @property {Tally} [tally]
 *
 * @typedef {object} Example
 * @property {string} id
 * @property {string} title
 * @property {string} watch
 * @property {string} input
 * @property {string} mode
 * @property {Options} options
 * @property {string} credit
 * @property {string} misprint
 *
 * @typedef {object} Ahead A run whose steps are in files.
 * @property {string} input
 * @property {string} mode
 * @property {Options} options
 * @property {string} experiment
 * @property {string[]} panels
 * @property {string} steps
 * @property {Outline} outline
 * @property {Record<string, Record<string, string>>} files By level, and then by screen.
 *
 * @typedef {object} Setup What the page is told about its algorithm.
 * @property {string} algorithm
 * @property {string} root
 * @property {string[]} notOptions
 * @property {Record<string, Room>} screens Those that a room's steps are drawn for.
 * @property {{outline: Outline, frames: Record<string, Frame[]>} | null} opening By screen.
 * @property {Ahead[]} ahead On a published site.
 * @property {Options} defaults
 * @property {Record<string, Options>} presets
 * @property {Example[]} examples
 *
 * @typedef {object} Page What an algorithm's page offers the features that sit on it.
 * @property {Setup} setup
 * @property {import("../player/player.js").Player} player
 * @property {import("../player/view.js").View} view
 * @property {() => Run} shownRun The run whose picture is on the board.
 * @property {() => Promise<void>} settled Await it before acting on the run, which may be mid-edit.
 * @property {import("../practice/asking.js").Asking} asking
 * @property {(input: string, mode: string, options: Record<string, unknown>) => Run} typed
 * @property {(run: Run, step?: number) => Promise<void>} go Move on to another run.
 * @property {(step: number) => Promise<void>} resume Give the player its own steps again.
 * @property {(name: string, message?: object) => Promise<any>} ask Ask about the shown run.
 * @property {(run: Run) => void} lend Show a run in the form, while others fill the board.
 * @property {(changes: Options) => void} changeOptions
 * @property {(sentence: string) => void} complain Say what went wrong, beside the input.
 */

export {};
