package org.windkz.qa.audit.find.kz;

import java.util.Optional;
import org.windkz.qa.audit.find.inputs.HeightInput;
import org.windkz.qa.audit.sheet.Expr;
import org.windkz.qa.audit.sheet.Ref;

/**
 * A Kz that has been found, before anything is read about it.
 *
 * @param kz the cell's formula, or the part of it that is Kz
 * @param height the height that it follows, if it follows one
 * @param doubt why it may be something else
 */
public record KzCandidate(Ref cell, Expr kz, Optional<HeightInput> height, Optional<String> doubt) {
  Optional<Ref> z() {
    return height.map(HeightInput::cell);
  }
}
