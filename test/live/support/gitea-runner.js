// Takes jobs from Gitea as its runner does, and gives them to act. So the event, the context and the token are Gitea's own.
import { Repo } from '../../support/repo.js';
import { act } from './act.js';
import { until } from './gitea.js';

export class GiteaRunner {
  #credentials = {};

  static async register(gitea) {
    const runner = Object.assign(new GiteaRunner(), { url: gitea.url });
    const { token } = await gitea.api('POST /admin/actions/runners/registration-token');
    const made = await runner.#call('Register', { name: 'tests', token, version: 'v0', labels: ['ubuntu-latest'] });
    runner.#credentials = { 'x-runner-uuid': made.runner.uuid, 'x-runner-token': made.runner.token };
    return runner;
  }

  /** Waits for the job of that name, on that event, and runs it. Jobs before it in the queue are skipped. */
  async run(event, job) {
    const task = await until(`the job ${job} on ${event}`, async () => {
      const { task } = await this.#call('FetchTask', {});
      if (task?.context.event_name === event && task.context.job === job) return task;
      if (task) await this.#finish(task, 'RESULT_SKIPPED');
    });
    const { secrets, workflowPayload } = task;
    const context = { ...task.context, server_url: task.context.server_url.replace(/\/$/, '') };
    // Gitea writes numbers and booleans as text, which its own runner takes and act does not.
    const workflow = String(Buffer.from(workflowPayload, 'base64')).replaceAll(/: "(\d+|true|false)"$/gm, ': $1');
    const result = await act(workflow, checkOut(context), context, { secrets });
    await this.#finish(task, result.exit === 0 ? 'RESULT_SUCCESS' : 'RESULT_FAILURE');
    return { ...result, context };
  }

  #finish({ id }, result) {
    return this.#call('UpdateTask', { state: { id, result, stoppedAt: new Date().toISOString() } });
  }

  async #call(method, message) {
    const response = await fetch(`${this.url}/api/actions/runner.v1.RunnerService/${method}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...this.#credentials },
      body: JSON.stringify(message),
    });
    if (!response.ok) throw new Error(`${method}: ${response.status} ${await response.text()}`);
    return response.json();
  }
}

/** As actions/checkout leaves it with `persist-credentials: false`: one commit, and no token. */
function checkOut({ server_url: server, repository, sha, token }) {
  const clone = new Repo();
  const header = `http.extraheader=Authorization: Basic ${btoa(`x-access-token:${token}`)}`;
  clone.git('init', '--quiet');
  clone.git('remote', 'add', 'origin', `${server}/${repository}`);
  clone.git('-c', header, 'fetch', '--quiet', '--no-tags', '--depth=1', 'origin', sha);
  clone.git('switch', '--quiet', '--detach', 'FETCH_HEAD');
  return clone;
}
