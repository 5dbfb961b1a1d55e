import { byId } from "../shared/dom.js";
import { PieceView } from "../shared/piece.js";
import { ScorePlayer } from "../shared/synthesiser.js";
import { data } from "./data.js";

const player = new ScorePlayer(data);
new PieceView(byId("music"), "Chords", data.piece, player.whole, player).slider.focus({
  preventScroll: true,
  focusVisible: false,
});
