package org.relscope.internal.io;

import java.util.List;
import org.relscope.relation.Relation;

/**
 * A relation as it was read.
 *
 * @param name the file's own name, without its folder
 * @param notes what was assumed or dropped on the way
 */
public record Reading(String name, Relation relation, List<String> notes) {}
