// Prints the header of an administrator, for the Headers tab of the query editor.
import { tokenFor } from '../src/tokens.js'

console.log(JSON.stringify({ Authorization: `Bearer ${tokenFor({ admin: true })}` }))
