/** The layout debugger, which judges another program's arrays and logs. */
package org.relscope.internal.debug;
