/** What every other part stands on: bits, the terms in which a structure describes itself, queries, steps and the contracts. */
package org.relscope.internal.core;
