import { z } from 'zod';

// Zod tries `new Function` when it builds its first object schema, which the page's content security
// policy reports. So each module of schemas imports this one.
z.config({ jitless: true });
